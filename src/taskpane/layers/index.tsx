import { Button, Link } from '@fluentui/react-components';
import { t } from '../../core/text';
import type { Host } from '../../workbook/host';
import { listsIn } from '../../workbook/lists';
import { useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Heading, Hint, Message, Stack } from '../parts';
import { showValue } from '../show';
import { Picker, useRowStyles } from './picker';
import { constructionAt, isInUse, type Layer } from './read';
import { Section } from './section';

const WORDS = {
  select: t(
    'Select a cell of a construction to see its section and to choose its materials.',
    'Sélectionnez une cellule d’une composition pour voir sa coupe et choisir ses matériaux.',
  ),
  none: t(
    'This tab draws constructions. They are part of the Belgian templates for a U-value, an envelope or a whole building.',
    'Cet onglet dessine les compositions. Elles figurent dans les modèles belges de valeur U, d’enveloppe et de bâtiment entier.',
  ),
  goTo: t('Go to', 'Aller à'),
  unnamed: t('Construction', 'Composition'),
  own: t('Own value', 'Valeur propre'),
  full: t(
    'Every line is in use. Add one under Lists.',
    'Toutes les lignes sont utilisées. Ajoutez-en une sous Listes.',
  ),
};

async function readConstruction(host: Host) {
  const selected = await host.selection();
  const workbook = await host.read([selected.sheet]);
  const cards = listsIn(workbook.names).findLast(({ id }) => /^(constructions|layers)/.test(id))?.parts[0];
  return { selected, cards, construction: constructionAt(workbook, selected) };
}

export default function Layers(props: PanelProps) {
  const { host, language } = props;
  const styles = useRowStyles();
  const { value, error } = useLive(host, ['change', 'selection'], () => readConstruction(host));
  if (error) return <Message intent="error">{error}</Message>;
  if (!value) return null;
  const { selected, cards, construction } = value;
  if (!construction) {
    return (
      <Stack>
        <Message intent="info">{(cards ? WORDS.select : WORDS.none)[language]}</Message>
        {cards && (
          <Button
            onClick={() => host.select({ sheet: cards.sheet, row: cards.top, column: 0 })}
          >{`${WORDS.goTo[language]} ${cards.sheet}`}</Button>
        )}
      </Stack>
    );
  }
  const { name, u, layers, library } = construction;
  const used = layers.filter(isInUse);
  const target =
    layers.find(({ place }) => place.row === selected.row) ?? layers[layers.findLastIndex(isInUse) + 1];
  const figures = ({ thickness, resistance }: Layer) =>
    [
      thickness !== undefined && `${showValue({ value: thickness * 1000 }, language)} mm`,
      resistance !== undefined && `R ${showValue({ value: resistance, format: '0.00' }, language)}`,
    ].filter(Boolean);
  return (
    <Stack>
      <div>
        <Heading>{name || WORDS.unnamed[language]}</Heading>
        {typeof u?.value === 'number' && `U = ${showValue(u, language)} W/(m²·K)`}
      </div>
      {used.length > 0 && <Section layers={used} chosen={target} language={language} />}
      <ol className={styles.rows}>
        {used.map((layer, index) => (
          <li key={layer.place.row} className={styles.row} aria-current={layer === target}>
            <Link
              onClick={() => host.select(layer.place)}
            >{`${index + 1}. ${layer.material || WORDS.own[language]}`}</Link>
            <span className={styles.figure}>{figures(layer).join(' · ')}</span>
          </li>
        ))}
      </ol>
      {!target && <Hint>{WORDS.full[language]}</Hint>}
      {target && library && <Picker {...props} library={library} layer={target} isNew={!isInUse(target)} />}
    </Stack>
  );
}
