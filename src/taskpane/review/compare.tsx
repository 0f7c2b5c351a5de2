import { Button } from '@fluentui/react-components';
import { useMemo, useRef } from 'react';
import { refuseLaterFormat } from '../../audit/calculation';
import { compare, type Comparison, type Difference, NO_DIFFERENCE, SECTIONS } from '../../audit/compare';
import { andMore } from '../../audit/explain/words';
import { Subject } from '../../audit/subject';
import { t } from '../../core/text';
import { useAction } from '../hooks';
import { Hint, Message, Outcome, Stack } from '../parts';
import { Aside, CellLink, Entry, Folded, List, type ToolProps } from './pieces';

const MOST = 200;
const CHOOSE = t('Choose the other workbook…', 'Choisir l’autre classeur…');
const THIS_ONE = t('this workbook', 'ce classeur');
const HINT = t(
  'The file stays on your computer. Its results are those that it was saved with.',
  'Le fichier reste sur votre ordinateur. Ses résultats sont ceux de son dernier enregistrement.',
);

const Change = ({ difference: { name, title, first, second, change } }: { difference: Difference }) => (
  <Entry>
    {second ? <CellLink place={second.place}>{name ?? second.cell}</CellLink> : (name ?? first?.cell)}
    <Aside>{title}</Aside>
    {change}
  </Entry>
);

export interface OtherFile {
  name: string;
  subject: Subject;
}

interface CompareProps extends ToolProps {
  other?: OtherFile;
  setOther(other: OtherFile | undefined): void;
}

export function Compare({ host, language, calculation: { subject }, other, setOther }: CompareProps) {
  const comparison = useMemo(
    () => other && compare(other.subject, subject, language),
    [other, subject, language],
  );
  const picker = useRef<HTMLInputElement>(null);
  const action = useAction();
  const open = (file: File) =>
    action.run(async () => {
      setOther(undefined);
      const workbook = await host.readFile(new Uint8Array(await file.arrayBuffer()));
      refuseLaterFormat(workbook);
      setOther({ name: file.name, subject: new Subject(workbook) });
      return undefined;
    });
  const sections = (Object.entries(comparison ?? {}) as [keyof Comparison, Difference[]][]).filter(
    ([, all]) => all.length > 0,
  );
  return (
    <Stack>
      <Button disabledFocusable={action.busy} onClick={() => picker.current?.click()}>
        {CHOOSE[language]}
      </Button>
      <input
        ref={picker}
        type="file"
        accept=".xlsx,.xlsm"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) open(target.files[0]);
          // So that the same file can be chosen again once it has been saved anew.
          target.value = '';
        }}
      />
      <Hint>{HINT[language]}</Hint>
      <Outcome of={action} />
      {other && <b>{`${other.name} → ${THIS_ONE[language]}`}</b>}
      {other && sections.length === 0 && <Message intent="success">{NO_DIFFERENCE[language]}</Message>}
      {sections.map(([section, all]) => (
        <Folded key={section} open title={<b>{`${SECTIONS[section][language]} (${all.length})`}</b>}>
          <List>
            {all.slice(0, MOST).map((difference, index) => (
              <Change key={index} difference={difference} />
            ))}
            {all.length > MOST && <Entry>{andMore(all.length - MOST)[language]}</Entry>}
          </List>
        </Folded>
      ))}
    </Stack>
  );
}
