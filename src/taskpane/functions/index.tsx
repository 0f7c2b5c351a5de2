import { Accordion, Button, Field, Input, Select } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { t } from '../../core/text';
import { GROUPS } from '../../functions/registry';
import { Entry } from '../entry';
import type { PanelProps } from '../panel';
import { Hint, Stack } from '../parts';
import { FunctionForm } from './form';
import { searchIn } from './search';

const PAGE = 25;

const WORDS = {
  search: t('Find a function', 'Chercher une fonction'),
  by: t('Symbol, word or clause: Ψ, solar, 7.8', 'Symbole, mot ou article : Ψ, solaire, 7.8'),
  method: t('Method', 'Méthode'),
  all: t('All methods', 'Toutes les méthodes'),
  found: t('Functions found:', 'Fonctions trouvées :'),
  more: t('Show more', 'Afficher la suite'),
};

export default function Functions(props: PanelProps) {
  const { language } = props;
  const [query, setQuery] = useState('');
  const [method, setMethod] = useState('');
  const [shown, setShown] = useState(PAGE);
  const search = useMemo(() => searchIn(GROUPS.filter(({ id }) => !method || id === method)), [method]);
  const found = search(query);
  return (
    <Stack>
      <Field label={WORDS.search[language]}>
        <Input
          type="search"
          value={query}
          placeholder={WORDS.by[language]}
          onChange={(_, { value }) => setQuery(value)}
        />
      </Field>
      <Select
        aria-label={WORDS.method[language]}
        value={method}
        onChange={(_, { value }) => setMethod(value)}
      >
        <option value="">{WORDS.all[language]}</option>
        {GROUPS.map(({ id, title }) => (
          <option key={id} value={id}>
            {title[language]}
          </option>
        ))}
      </Select>
      <div role="status">
        <Hint>{`${WORDS.found[language]} ${found.length}`}</Hint>
      </div>
      <Accordion collapsible>
        {found.slice(0, shown).map((declaration) => {
          const { id, help, unit } = declaration;
          return (
            <Entry key={id} id={id} title={id} line={`${help[language]}${unit && ` [${unit}]`}`}>
              <FunctionForm {...props} declaration={declaration} />
            </Entry>
          );
        })}
      </Accordion>
      {found.length > shown && <Button onClick={() => setShown(shown + PAGE)}>{WORDS.more[language]}</Button>}
    </Stack>
  );
}
