import { Field, Link, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { t } from '../../core/text';
import type { Host } from '../../workbook/host';
import { useAction, useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Heading, Message, Outcome, Stack } from '../parts';
import Variants from '../variants';
import { PlotFigure } from './chart';
import { summaryOf, summarySheets } from './read';
import { Results } from './results';

const CALCULATION = t('Calculation', 'Calcul');
const NO_TEMPLATE = t(
  'This workbook holds no calculation yet. Add one under Templates.',
  'Ce classeur ne contient pas encore de calcul. Ajoutez-en un sous Modèles.',
);

const OVERALL = {
  met: {
    intent: 'success',
    text: t('The requirements below are met.', 'Les exigences ci-dessous sont respectées.'),
  },
  notMet: { intent: 'error', text: t('A requirement is not met.', 'Une exigence n’est pas respectée.') },
  withheld: {
    intent: 'info',
    text: t('The verdict waits for the inputs.', 'Le verdict attend les saisies.'),
  },
} as const;

async function readSummary(host: Host, chosen: string) {
  const sheets = summarySheets((await host.read([])).names);
  const sheet = sheets.includes(chosen) ? chosen : sheets.at(-1);
  if (!sheet) return null;
  return { sheets, sheet, plots: await host.plots(sheet), ...summaryOf(await host.read([sheet]), sheet) };
}

async function goToProblem(host: Host, sheet: string): Promise<undefined> {
  const { firstProblemOn } = await import('./first-problem');
  await host.select(await firstProblemOn(host, sheet));
}

export default function Summary(props: PanelProps) {
  const { host, language } = props;
  const [chosen, setChosen] = useState('');
  const { value: summary, error } = useLive(host, ['change'], () => readSummary(host, chosen), [chosen]);
  const going = useAction();
  if (error) return <Message intent="error">{error}</Message>;
  if (!summary) return summary === null && <Message intent="info">{NO_TEMPLATE[language]}</Message>;
  const { sheets, sheet, title, verdict, problems, sections, plots } = summary;
  // The charts come straight after the requirements, so that both are in view while one edits.
  const leading =
    Math.max(
      0,
      sections.findLastIndex(({ lines }) => lines.some((line) => line.verdict)),
    ) + 1;
  const tables = sections.map((section, index) => <Results {...props} key={index} section={section} />);
  return (
    <Stack>
      {sheets.length > 1 && (
        <Field label={CALCULATION[language]}>
          <Select value={sheet} onChange={(_, { value }) => setChosen(value)}>
            {sheets.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      )}
      <Heading>{title}</Heading>
      {verdict && <Message intent={OVERALL[verdict].intent}>{OVERALL[verdict].text[language]}</Message>}
      {problems.map(({ sheet, count, first }) => (
        <Message key={sheet} intent="warning">
          <Link inline onClick={() => going.run(() => goToProblem(host, sheet))}>
            {sheet}
          </Link>
          {` › ${first}${count > 1 ? ` (+${count - 1})` : ''}`}
        </Message>
      ))}
      <Outcome of={going} />
      {tables.slice(0, leading)}
      {plots.map((plot, index) => (
        <PlotFigure key={index} plot={plot} language={language} />
      ))}
      {tables.slice(leading)}
      <Variants {...props} summarySheet={sheet} />
    </Stack>
  );
}
