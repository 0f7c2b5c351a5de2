import { Spinner, Tab, TabList } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { live, refuseLaterFormat } from '../../audit/calculation';
import { t } from '../../core/text';
import type { Place } from '../../workbook/model';
import { useAction, useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Message, Outcome, Stack } from '../parts';
import { Check } from './check';
import { Compare, type OtherFile } from './compare';
import { Explain } from './explain';
import { GoTo } from './pieces';
import { Share } from './share';
import { useStyles } from './styles';

const TOOLS = {
  explain: t('Explain', 'Expliquer'),
  check: t('Check', 'Contrôler'),
  compare: t('Compare', 'Comparer'),
  share: t('Share', 'Partager'),
};

const TOOLS_LABEL = t('Reviewer’s tools', 'Outils du vérificateur');
const READING = t('Reading the workbook', 'Lecture du classeur');

export default function Review({ host, language }: PanelProps) {
  const styles = useStyles();
  const [tool, setTool] = useState<keyof typeof TOOLS>('explain');
  const [trail, setTrail] = useState<Place[]>([]);
  // Kept here, so that a difference can be explained without choosing the file again.
  const [other, setOther] = useState<OtherFile>();
  const move = useAction();
  const { value: calculation, error } = useLive(host, ['change'], async () => {
    const workbook = await host.read();
    refuseLaterFormat(workbook);
    return live(workbook);
  });

  const select = (place: Place, retrace: (trail: Place[], from: Place) => Place[]) =>
    move.run(async () => {
      const from = await host.selection();
      await host.select(place);
      setTrail((earlier) => retrace(earlier, from));
      return undefined;
    });
  const goTo = (place: Place) => select(place, (earlier, from) => [...earlier, from]);
  // It changes with each step, which has the explanation read the selection at once.
  const back = useMemo(() => {
    const last = trail.at(-1);
    return last && (() => select(last, (earlier) => earlier.slice(0, -1)));
  }, [trail]);

  const props = calculation && { host, language, calculation };
  return (
    <GoTo.Provider value={goTo}>
      <Stack>
        <TabList
          size="small"
          appearance="subtle"
          className={styles.tabs}
          aria-label={TOOLS_LABEL[language]}
          selectedValue={tool}
          onTabSelect={(_, { value }) => setTool(value as keyof typeof TOOLS)}
        >
          {Object.entries(TOOLS).map(([id, name]) => (
            <Tab key={id} value={id}>
              {name[language]}
            </Tab>
          ))}
        </TabList>
        {error && <Message intent="error">{error}</Message>}
        <Outcome of={move} />
        {!props && !error && <Spinner size="small" label={READING[language]} />}
        {props && tool === 'explain' && <Explain {...props} back={back} />}
        {props && tool === 'check' && <Check {...props} />}
        {props && tool === 'compare' && <Compare {...props} other={other} setOther={setOther} />}
        {props && tool === 'share' && <Share {...props} />}
      </Stack>
    </GoTo.Provider>
  );
}
