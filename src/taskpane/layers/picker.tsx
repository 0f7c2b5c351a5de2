import { Field, Input, Link, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { useState } from 'react';
import { t } from '../../core/text';
import type { Region } from '../../workbook/address';
import { useAction, useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Hint, Message, Outcome } from '../parts';
import { showValue } from '../show';
import { type Layer, type Material, matching, materialsIn } from './read';

const MOST = 40;

const WORDS = {
  change: t('Material of the selected layer', 'Matériau de la couche sélectionnée'),
  add: t('Material of a new layer', 'Matériau d’une nouvelle couche'),
  example: t('brick, wool, concrete…', 'brique, laine, béton…'),
  own: t(
    'This layer has a λ or an R of its own. Empty that cell to use the material’s.',
    'Cette couche a un λ ou un R propre. Videz cette cellule pour utiliser celui du matériau.',
  ),
  more: t('more; type to narrow the list', 'autres ; tapez pour affiner la liste'),
  none: t('No material has this name.', 'Aucun matériau ne porte ce nom.'),
};

export const useRowStyles = makeStyles({
  rows: { listStyle: 'none', margin: 0, padding: 0 },
  row: {
    display: 'grid',
    gridTemplateColumns: '1fr auto',
    alignItems: 'baseline',
    gap: '8px',
    padding: '4px 0',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    '&[aria-current=true] button': { fontWeight: tokens.fontWeightSemibold },
  },
  figure: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, whiteSpace: 'nowrap' },
});

interface PickerProps extends PanelProps {
  library: Required<Region>;
  layer: Layer;
  isNew: boolean;
}

export function Picker({ host, language, library, layer, isNew }: PickerProps) {
  const styles = useRowStyles();
  const [query, setQuery] = useState('');
  const action = useAction();
  const read = async () => materialsIn(await host.read([library.sheet]), library);
  const { value: materials } = useLive(host, [], read, [library.sheet, library.bottom]);
  const found = matching(materials ?? [], query);
  const pick = ({ name }: Material) =>
    action.run(async () => {
      await host.write([{ ...layer.place, value: name }]);
      await host.select(layer.place);
      return undefined;
    });
  const figure = (symbol: string, value?: number) =>
    value === undefined ? '' : `${symbol} ${showValue({ value }, language)}`;
  return (
    <>
      <Field label={(isNew ? WORDS.add : WORDS.change)[language]}>
        <Input
          type="search"
          value={query}
          placeholder={WORDS.example[language]}
          onChange={(_, { value }) => setQuery(value)}
        />
      </Field>
      {layer.hasOwnFigure && <Message intent="info">{WORDS.own[language]}</Message>}
      <Outcome of={action} />
      <ul className={styles.rows}>
        {found.slice(0, MOST).map((material, index) => (
          <li key={index} className={styles.row} aria-current={material.name === layer.material}>
            <Link onClick={() => pick(material)}>{material.name}</Link>
            <span className={styles.figure}>
              {figure('λ', material.conductivity) || figure('R', material.resistance)}
            </span>
          </li>
        ))}
      </ul>
      {found.length > MOST && <Hint>{`${found.length - MOST} ${WORDS.more[language]}`}</Hint>}
      {materials && found.length === 0 && <Hint>{WORDS.none[language]}</Hint>}
    </>
  );
}
