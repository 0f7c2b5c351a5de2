import { FluentProvider, makeStyles, Spinner, Tab, TabList, tokens } from '@fluentui/react-components';
import { Component, type ReactNode, Suspense, useState } from 'react';
import { messageOf } from '../core/errors';
import { PRODUCT } from '../core/product';
import { at } from '../core/tables';
import { t } from '../core/text';
import type { PanelProps } from './panel';
import { PANELS } from './panels';
import { Message } from './parts';
import { DARK, LIGHT } from './theme';

const LOADING = t('Loading', 'Chargement');
const FAILED = t(
  'This tab could not be shown. Reload the pane.',
  'Cet onglet n’a pas pu s’afficher. Rechargez le volet.',
);

const useStyles = makeStyles({
  provider: { height: '100%' },
  pane: { height: '100%', display: 'flex', flexDirection: 'column' },
  unseen: { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
  tabs: {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fit, minmax(min(76px, 25%), 1fr))',
    padding: '0 4px',
    backgroundColor: tokens.colorNeutralBackground2,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tab: { paddingLeft: 0, paddingRight: 0 },
  panel: { flex: 1, overflowY: 'auto', padding: '12px', position: 'relative' },
});

/** A fault in one tab, or a file that fails to load, leaves the others working. */
class Boundary extends Component<{ advice: string; children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ fault: messageOf(error) });

  override render() {
    const { fault } = this.state;
    return fault ? (
      <Message intent="error">{`${this.props.advice} (${fault})`}</Message>
    ) : (
      this.props.children
    );
  }
}

export function Pane({ dark, ...props }: PanelProps & { dark: boolean }) {
  const styles = useStyles();
  const { language } = props;
  const [open, setOpen] = useState(0);
  const { id, Content } = at(PANELS, open);
  return (
    <FluentProvider
      theme={dark ? DARK : LIGHT}
      className={styles.provider}
      style={{ colorScheme: dark ? 'dark' : 'light' }}
    >
      <main className={styles.pane}>
        <h1 className={styles.unseen}>{PRODUCT}</h1>
        <TabList
          size="small"
          className={styles.tabs}
          selectedValue={open}
          onTabSelect={(_, { value }) => setOpen(Number(value))}
        >
          {PANELS.map((panel, index) => (
            <Tab key={panel.id} id={`tab-${panel.id}`} value={index} className={styles.tab}>
              {panel.label[language]}
            </Tab>
          ))}
        </TabList>
        <div key={id} role="tabpanel" aria-labelledby={`tab-${id}`} tabIndex={0} className={styles.panel}>
          <Boundary advice={FAILED[language]}>
            <Suspense fallback={<Spinner size="small" delay={300} aria-label={LOADING[language]} />}>
              <Content {...props} />
            </Suspense>
          </Boundary>
        </div>
      </main>
    </FluentProvider>
  );
}
