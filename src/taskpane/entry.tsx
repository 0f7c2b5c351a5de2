import {
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
  typographyStyles,
} from '@fluentui/react-components';
import type { ReactNode } from 'react';

const useStyles = makeStyles({
  item: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  button: { padding: '6px 0', textAlign: 'left', overflowWrap: 'anywhere' },
  title: { ...typographyStyles.body1Strong, display: 'block' },
  line: { ...typographyStyles.caption1, display: 'block', color: tokens.colorNeutralForeground3 },
  panel: { margin: '4px 0 12px' },
});

interface EntryProps {
  id: string;
  title: string;
  line: string;
  children: ReactNode;
}

/** In an Accordion: a title and a line on it, which open onto a form. */
export function Entry({ id, title, line, children }: EntryProps) {
  const styles = useStyles();
  return (
    <AccordionItem value={id} className={styles.item}>
      <AccordionHeader expandIconPosition="end" button={{ className: styles.button }}>
        <span>
          <span className={styles.title}>{title}</span> <span className={styles.line}>{line}</span>
        </span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
    </AccordionItem>
  );
}
