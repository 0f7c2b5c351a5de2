import { Button } from '@fluentui/react-components';
import { live } from '../../audit/calculation';
import { check } from '../../audit/check/check';
import { report } from '../../audit/report/report';
import { planReviewCopy } from '../../audit/review-plan';
import { today } from '../../audit/shown';
import { type Language, t } from '../../core/text';
import { type Host, type SavedFile, XLSX } from '../../workbook/host';
import { useAction } from '../hooks';
import type { PanelProps } from '../panel';
import { Hint, Outcome, Stack } from '../parts';

const FILES = [
  {
    button: t('Save the report', 'Enregistrer le rapport'),
    hint: t(
      'One HTML file to print or send: results, verdict, charts, findings, defaults, inputs and editions.',
      'Un fichier HTML à imprimer ou à envoyer : résultats, verdict, graphiques, constats, valeurs par défaut, saisies et éditions.',
    ),
    async make(host: Host, language: Language): Promise<SavedFile> {
      const calculation = live(await host.read());
      const content = await report(calculation.subject, await check(calculation, language), {
        language,
        date: today(),
      });
      return { name: t('report.html', 'rapport.html')[language], type: 'text/html', content };
    },
  },
  {
    button: t('Save a review copy', 'Enregistrer une copie de relecture'),
    hint: t(
      'A protected workbook for people without the add-in. Each custom call becomes its value, with a note of the call and its clause.',
      'Un classeur protégé pour qui n’a pas le complément. Chaque appel EPB devient sa valeur, avec une note sur l’appel et sa référence.',
    ),
    async make(host: Host, language: Language): Promise<SavedFile> {
      const content = await host.reviewCopy(await planReviewCopy(live(await host.read()), language));
      return { name: t('review-copy.xlsx', 'copie-de-relecture.xlsx')[language], type: XLSX, content };
    },
  },
];

export function Share({ host, language }: PanelProps) {
  const action = useAction();
  const save = (make: (typeof FILES)[number]['make']) =>
    action.run(async () => {
      const file = await make(host, language);
      await host.save(file);
      return t(`${file.name} is in your downloads.`, `${file.name} est dans vos téléchargements.`)[language];
    });
  return (
    <Stack>
      {FILES.map(({ button, hint, make }) => (
        <Stack key={button.en}>
          <Button disabledFocusable={action.busy} onClick={() => save(make)}>
            {button[language]}
          </Button>
          <Hint>{hint[language]}</Hint>
        </Stack>
      ))}
      <Outcome of={action} />
    </Stack>
  );
}
