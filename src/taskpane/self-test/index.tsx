import { Button, Link, ProgressBar } from '@fluentui/react-components';
import { useState } from 'react';
import { PRODUCT, VERSION } from '../../core/product';
import { t } from '../../core/text';
import { FUNCTIONS } from '../../functions/registry';
import { helpPath } from '../functions/help-path';
import { useAction } from '../hooks';
import type { PanelProps } from '../panel';
import { Heading, Hint, Outcome, Stack } from '../parts';
import { showValue } from '../show';
import { type Difference, runTrials } from './run';
import { exampleTrial, PROBES } from './trials';

const WORDS = {
  title: t('Does it calculate correctly here?', 'Le calcul est-il correct ici ?'),
  intro: t(
    'This runs the example of every function in this spreadsheet and compares each result with the expected one. It uses a sheet of its own, which it removes if all agree.',
    'Ce test calcule l’exemple de chaque fonction dans ce tableur et compare chaque résultat à celui attendu. Il utilise sa propre feuille, qu’il supprime si tout concorde.',
  ),
  run: t('Run the self-test', 'Lancer l’autotest'),
  agree: t('All results agree:', 'Tous les résultats concordent :'),
  differ: t('Results that differ:', 'Résultats qui diffèrent :'),
  expected: t('expected', 'attendu'),
  none: t('no result', 'aucun résultat'),
  reference: t('Function reference', 'Référence des fonctions'),
  caveat: t(
    'This is not the official software. Your workbook’s data stays on your machine.',
    'Ceci n’est pas le logiciel officiel. Les données de votre classeur restent sur votre machine.',
  ),
};

export default function SelfTest({ host, language }: PanelProps) {
  const action = useAction();
  const [progress, setProgress] = useState(0);
  const [differences, setDifferences] = useState<Difference[]>([]);

  async function run(): Promise<string> {
    setProgress(0);
    setDifferences([]);
    const trials = [...FUNCTIONS.map(exampleTrial), ...PROBES];
    const found = await runTrials(host, trials, language, setProgress);
    setDifferences(found);
    if (found.length > 0) throw new Error(`${WORDS.differ[language]} ${found.length} / ${trials.length}`);
    return `${WORDS.agree[language]} ${trials.length} / ${trials.length}`;
  }

  return (
    <Stack>
      <Heading>{WORDS.title[language]}</Heading>
      <Hint>{WORDS.intro[language]}</Hint>
      <Button appearance="primary" disabledFocusable={action.busy} onClick={() => action.run(run)}>
        {WORDS.run[language]}
      </Button>
      {action.busy && (
        <ProgressBar thickness="large" value={progress || undefined} aria-label={WORDS.run[language]} />
      )}
      <Outcome of={action} />
      {differences.map(({ trial, place, value }) => (
        <div key={trial.name}>
          <Link onClick={() => host.select(place)}>{trial.name}</Link>
          <Hint>{`${showValue({ value }, language) || WORDS.none[language]}; ${WORDS.expected[language]} ${showValue({ value: trial.expected }, language)}`}</Hint>
        </div>
      ))}
      <Heading>{`${PRODUCT} ${VERSION}`}</Heading>
      <Hint>{WORDS.caveat[language]}</Hint>
      <Link href={helpPath(language, 'index')} target="_blank">
        {WORDS.reference[language]}
      </Link>
    </Stack>
  );
}
