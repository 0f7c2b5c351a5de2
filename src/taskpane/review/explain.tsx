import { Button, Spinner } from '@fluentui/react-components';
import { useEffect, useRef } from 'react';
import { dependentsOf, explain, type Explanation } from '../../audit/explain/explain';
import { CELL_KINDS, EXPLAIN } from '../../audit/explain/words';
import { type Language, t } from '../../core/text';
import { useLive } from '../hooks';
import { Heading, Message, Row, Stack } from '../parts';
import { Call } from './call';
import { Aside, Code, Folded, LinkEntry, List, Part, Sources, type ToolProps } from './pieces';
import { SignOff } from './sign-off';
import { useStyles } from './styles';

const BACK = t('← Back', '← Retour');
const READING = t('Reading the cell', 'Lecture de la cellule');

function Working({ explanation, language }: { explanation: Explanation; language: Language }) {
  const { kind, formula, applied, conditions, waitsFor, calls, sources } = explanation;
  if (kind !== 'formula') return <div>{CELL_KINDS[kind][language]}</div>;
  return (
    <>
      {!waitsFor && <Code>{applied ?? formula}</Code>}
      {waitsFor && (
        <Part title={EXPLAIN.waits[language]}>
          <Sources sources={waitsFor} language={language} />
        </Part>
      )}
      {sources.length > 0 && (
        <Part title={EXPLAIN.reads[language]}>
          <Sources sources={sources} language={language} />
        </Part>
      )}
      {calls.map((call, index) => (
        <Call key={index} call={call} language={language} />
      ))}
      {conditions.length > 0 && (
        <Part title={EXPLAIN.because[language]}>
          {conditions.map(({ test, holds, sources: tested }, index) => (
            <div key={index}>
              <Code>{`${test} ${(holds ? EXPLAIN.holds : EXPLAIN.fails)[language]}`}</Code>
              <Sources sources={tested} language={language} />
            </div>
          ))}
        </Part>
      )}
      {applied !== formula?.replaceAll('$', '') && (
        <Folded title={EXPLAIN.whole[language]}>
          <Code>{formula}</Code>
        </Folded>
      )}
    </>
  );
}

/** Follows the selection. `back` is there while the reviewer has come by a link. */
export function Explain({ host, language, calculation, back }: ToolProps & { back?: () => void }) {
  const styles = useStyles();
  const { subject } = calculation;
  const read = async () => {
    const place = await host.selection();
    return {
      explanation: await explain(subject, place, language),
      usedBy: dependentsOf(subject, place, language),
    };
  };
  const { value, error } = useLive(host, ['selection'], read, [subject, language, back]);
  const head = useRef<HTMLDivElement>(null);
  const followed = useRef(back);
  // The link that was followed goes with its explanation: the next one starts at its top, and takes the keyboard.
  useEffect(() => {
    head.current?.closest('[role=tabpanel]')?.scrollTo(0, 0);
    if (followed.current !== back) head.current?.focus({ preventScroll: true });
    followed.current = back;
  }, [value?.explanation.address]);
  if (error) return <Message intent="error">{error}</Message>;
  if (!value) return <Spinner size="small" label={READING[language]} />;
  const { explanation, usedBy } = value;
  const { place, address, title, clause } = explanation;
  return (
    <Stack>
      <Row>
        <Button size="small" disabledFocusable={!back} onClick={back}>
          {BACK[language]}
        </Button>
        <Aside>{address}</Aside>
      </Row>
      <div ref={head} tabIndex={-1} aria-live="polite" className={styles.head}>
        <Heading>{title || address}</Heading>
        <div className={styles.value}>{explanation.value}</div>
        <Aside>{clause}</Aside>
      </div>
      <SignOff key={address} host={host} language={language} calculation={calculation} place={place} />
      <Working explanation={explanation} language={language} />
      {usedBy.length > 0 && (
        <Folded title={`${EXPLAIN.usedBy[language]} (${usedBy.length})`}>
          <List>
            {usedBy.map((link) => (
              <LinkEntry key={link.address} link={link} />
            ))}
          </List>
        </Folded>
      )}
    </Stack>
  );
}
