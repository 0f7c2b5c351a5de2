import { Button, Spinner } from '@fluentui/react-components';
import { useState } from 'react';
import { chainWords, check, headline, type Told } from '../../audit/check/check';
import { type Group, GROUPS, TEMPLATE_HAS } from '../../audit/check/findings';
import { andMore } from '../../audit/explain/words';
import { type KeptMark, markWords, SIGN_OFF, signedBy } from '../../audit/sign-off';
import { type Language, t } from '../../core/text';
import { placeAddress } from '../../workbook/address';
import { useLive } from '../hooks';
import { Hint, Message, Stack } from '../parts';
import { Aside, CellLink, Code, Entry, Folded, List, type ToolProps } from './pieces';

const PAGE = 100;
const CHECKING = t('Checking the workbook', 'Contrôle du classeur');
const LIVE = t(
  'The values are the spreadsheet’s own; custom calls were run again. epb check also recalculates the native formulas of a saved file.',
  'Les valeurs sont celles du tableur ; les appels EPB ont été rejoués. epb check recalcule aussi les formules natives d’un fichier enregistré.',
);

function Findings({ findings, language }: { findings: readonly Told[]; language: Language }) {
  const [most, setMost] = useState(PAGE);
  return (
    <>
      <List>
        {findings.slice(0, most).map(({ place, cell, title, message, expected }) => (
          <Entry key={cell + message}>
            <CellLink place={place}>{cell}</CellLink>
            <Aside>{title}</Aside>
            {message}
            {expected && (
              <Folded title={TEMPLATE_HAS[language]}>
                <Code>{expected}</Code>
              </Folded>
            )}
          </Entry>
        ))}
      </List>
      {findings.length > most && (
        <Button size="small" onClick={() => setMost(most + PAGE)}>
          {andMore(findings.length - most)[language]}
        </Button>
      )}
    </>
  );
}

const Marks = ({ marks, language }: { marks: readonly KeptMark[]; language: Language }) => (
  <List>
    {marks.map((mark) => (
      <Entry key={mark.line}>
        {mark.place && <CellLink place={mark.place}>{placeAddress(mark.place)}</CellLink>}
        <Aside>{mark.title}</Aside>
        <b>{markWords(mark)[language]}</b>
        <div>{mark.remark}</div>
        <Aside>{signedBy(mark)}</Aside>
      </Entry>
    ))}
  </List>
);

export function Check({ host, language, calculation }: ToolProps) {
  const { value: checked, error } = useLive(host, [], () => check(calculation, language), [
    calculation,
    language,
  ]);
  if (error) return <Message intent="error">{error}</Message>;
  if (!checked) return <Spinner size="small" label={CHECKING[language]} />;
  const { findings, marks } = checked;
  const intent = findings.faults.length > 0 ? 'error' : findings.unchecked.length > 0 ? 'warning' : 'success';
  const groups = (Object.keys(GROUPS) as Group[]).filter((group) => findings[group].length > 0);
  return (
    <Stack>
      <Message intent={intent}>{headline(checked)[language]}</Message>
      {groups.map((group) => (
        <Folded
          key={group}
          open={group === 'faults' || group === 'implausible'}
          title={<b>{`${GROUPS[group][language]} (${findings[group].length})`}</b>}
        >
          <Findings findings={findings[group]} language={language} />
        </Folded>
      ))}
      {marks.length > 0 && (
        <Folded title={<b>{`${SIGN_OFF[language]} (${marks.length})`}</b>}>
          <Marks marks={marks} language={language} />
        </Folded>
      )}
      <div>{chainWords(checked)[language]}</div>
      <Hint>{LIVE[language]}</Hint>
    </Stack>
  );
}
