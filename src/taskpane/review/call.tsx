import type { CallExplanation } from '../../audit/explain/explain';
import { EXPLAIN, READING_KINDS, STEP_KINDS } from '../../audit/explain/words';
import type { Language } from '../../core/text';
import { Message, Stack } from '../parts';
import { Aside, CellLink, Entry, Folded, List, Pair, Part, Sources } from './pieces';

function Argument({ argument, language }: { argument: CallExplanation['args'][number]; language: Language }) {
  const { name, help, value, byDefault, sources } = argument;
  const [only, ...others] = sources.flatMap(({ links }) => links);
  return (
    <Entry>
      <Pair name={name} value={byDefault ? `${value} (${STEP_KINDS.default[language]})` : value} />
      <Aside>
        {help} {only && others.length === 0 && <CellLink place={only.place}>{only.address}</CellLink>}
      </Aside>
      {others.length > 0 && (
        <Folded title={sources.map(({ reference }) => reference).join(', ')}>
          <Sources sources={sources} language={language} />
        </Folded>
      )}
    </Entry>
  );
}

/** One custom call: what it was given, and each step that it took. */
export function Call({ call, language }: { call: CallExplanation; language: Language }) {
  const { name, help, clause, args, steps, readings, outcome } = call;
  return (
    <Stack>
      <Part title={name}>
        <Aside>
          {help} ({clause})
        </Aside>
        <List>
          {args.map((argument) => (
            <Argument key={argument.name} argument={argument} language={language} />
          ))}
        </List>
      </Part>
      <Part title={EXPLAIN.steps[language]}>
        <List>
          {steps.map((step, index) => (
            <Entry key={index}>
              <Pair name={step.symbol} value={step.value} />
              <Aside>
                {[step.clause, STEP_KINDS[step.kind][language], step.note].filter(Boolean).join(' · ')}
              </Aside>
            </Entry>
          ))}
          <Entry>
            <Pair name={EXPLAIN.result[language]} value={outcome} />
          </Entry>
        </List>
      </Part>
      {readings.map((reading, index) => (
        <Message key={index} intent="info">
          <b>
            {reading.clause}, {READING_KINDS[reading.kind][language]}.
          </b>{' '}
          {reading.text}
        </Message>
      ))}
    </Stack>
  );
}
