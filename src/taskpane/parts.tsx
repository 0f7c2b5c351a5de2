import { makeStyles, MessageBar, MessageBarBody, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { t } from '../core/text';
import type { Action } from './hooks';

// The few pieces from which every panel is laid out.

export const NO_TEMPLATE = t(
  'This workbook holds no calculation yet. Add one under Templates.',
  'Ce classeur ne contient pas encore de calcul. Ajoutez-en un sous Modèles.',
);

const useStyles = makeStyles({
  stack: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalM,
    minWidth: 0,
    '& select': { minWidth: 0, width: '100%', textOverflow: 'ellipsis' },
  },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: tokens.spacingHorizontalS },
  heading: { ...typographyStyles.subtitle2, margin: 0 },
  hint: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, margin: 0 },
  message: { overflowWrap: 'anywhere', flexShrink: 0 },
});

interface Parent {
  children: ReactNode;
}

export const Stack = ({ children }: Parent) => <div className={useStyles().stack}>{children}</div>;

export const Row = ({ children }: Parent) => <div className={useStyles().row}>{children}</div>;

export const Heading = ({ children }: Parent) => <h2 className={useStyles().heading}>{children}</h2>;

export const Hint = ({ children }: Parent) => <p className={useStyles().hint}>{children}</p>;

export function Message({ intent, children }: Parent & { intent: 'success' | 'error' | 'warning' | 'info' }) {
  const role = intent === 'error' ? 'alert' : 'status';
  return (
    <MessageBar intent={intent} layout="multiline" role={role} className={useStyles().message}>
      <MessageBarBody>{children}</MessageBarBody>
    </MessageBar>
  );
}

export const Outcome = ({ of: { outcome } }: { of: Action }) =>
  outcome && <Message intent={outcome.intent}>{outcome.text}</Message>;
