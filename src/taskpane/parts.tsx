import { makeStyles, MessageBar, MessageBarBody, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Action } from './hooks';

// The few pieces from which every panel is laid out.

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

/** It comes into view, since its button may be the last thing that the pane has room for. */
export function Outcome({ of: { outcome } }: { of: Action }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: 'nearest' }), [outcome]);
  return (
    outcome && (
      <div ref={box}>
        <Message intent={outcome.intent}>{outcome.text}</Message>
      </div>
    )
  );
}
