import { Button, Field, ProgressBar, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { messageOf } from '../../core/errors';
import { type Language, LANGUAGES, t } from '../../core/text';
import { useAction } from '../hooks';
import type { PanelProps } from '../panel';
import { Outcome, Stack } from '../parts';
import type { Listed } from './catalogue';

const WORDS = {
  content: t('Start from', 'Partir de'),
  blank: t('A blank template', 'Un modèle vierge'),
  example: t('Example:', 'Exemple :'),
  language: t('Language of the sheets', 'Langue des feuilles'),
  add: t('Add to the workbook', 'Ajouter au classeur'),
  working: t('Laying out the sheets…', 'Mise en place des feuilles…'),
  done: t(
    'The sheets are ready. Fill in the yellow cells, and follow the results under Summary.',
    'Les feuilles sont prêtes. Remplissez les cellules jaunes et suivez les résultats sous Synthèse.',
  ),
  failed: t('The template was not added.', 'Le modèle n’a pas été ajouté.'),
};

const LANGUAGE_NAMES = t('English', 'Français');

export function TemplateForm({ host, language, template }: PanelProps & { template: Listed }) {
  const [example, setExample] = useState(template.examples[0]?.id ?? '');
  const [sheetLanguage, setSheetLanguage] = useState(language);
  const [progress, setProgress] = useState(0);
  const action = useAction();

  async function layOut(): Promise<string> {
    setProgress(0);
    try {
      const { build } = await import('./build');
      const options = { example: example || undefined, language: sheetLanguage, taken: await host.taken() };
      await host.layOut(build(template.id, options), setProgress);
      return WORDS.done[language];
    } catch (error) {
      throw new Error(`${WORDS.failed[language]} ${messageOf(error)}`);
    }
  }

  return (
    <Stack>
      <Field label={WORDS.content[language]}>
        <Select value={example} onChange={(_, { value }) => setExample(value)}>
          {template.examples.map(({ id, title }) => (
            <option key={id} value={id}>{`${WORDS.example[language]} ${title[language]}`}</option>
          ))}
          <option value="">{WORDS.blank[language]}</option>
        </Select>
      </Field>
      <Field label={WORDS.language[language]}>
        <Select value={sheetLanguage} onChange={(_, { value }) => setSheetLanguage(value as Language)}>
          {LANGUAGES.map((code) => (
            <option key={code} value={code}>
              {LANGUAGE_NAMES[code]}
            </option>
          ))}
        </Select>
      </Field>
      <Button appearance="primary" disabledFocusable={action.busy} onClick={() => action.run(layOut)}>
        {WORDS.add[language]}
      </Button>
      {action.busy && (
        <Field hint={WORDS.working[language]}>
          <ProgressBar thickness="large" value={progress || undefined} aria-label={WORDS.working[language]} />
        </Field>
      )}
      <Outcome of={action} />
    </Stack>
  );
}
