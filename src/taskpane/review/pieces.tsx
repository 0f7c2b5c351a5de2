import { Link as Anchor } from '@fluentui/react-components';
import { createContext, Fragment, type ReactNode, useContext } from 'react';
import type { Calculation } from '../../audit/calculation';
import type { Link, Source } from '../../audit/explain/explain';
import { andMore } from '../../audit/explain/words';
import type { Language } from '../../core/text';
import type { Place } from '../../workbook/model';
import type { PanelProps } from '../panel';
import { useStyles } from './styles';

/** What each of the reviewer's tools is given. */
export interface ToolProps extends PanelProps {
  calculation: Calculation;
}

/** Selects a cell in the spreadsheet. */
export const GoTo = createContext<(place: Place) => void>(() => undefined);

interface Parent {
  children: ReactNode;
}

export const List = ({ children }: Parent) => <ul className={useStyles().list}>{children}</ul>;

export const Entry = ({ children }: Parent) => <li className={useStyles().entry}>{children}</li>;

export const Aside = ({ children }: Parent) => <div className={useStyles().aside}>{children}</div>;

/** A long formula breaks after its commas and brackets, not inside a reference. */
export const Code = ({ children = '' }: { children?: string }) => (
  <code className={useStyles().code}>
    {children.split(/(?<=[,(*/+])/).map((piece, index) => (
      <Fragment key={index}>
        {piece}
        <wbr />
      </Fragment>
    ))}
  </code>
);

export function Pair({ name, value }: { name: ReactNode; value: ReactNode }) {
  const styles = useStyles();
  return (
    <div className={styles.pair}>
      <span>{name}</span>
      <span className={styles.figure}>{value}</span>
    </div>
  );
}

export const Part = ({ title, children }: Parent & { title: string }) => (
  <div>
    <h3 className={useStyles().subheading}>{title}</h3>
    {children}
  </div>
);

export const Folded = ({ title, open, children }: Parent & { title: ReactNode; open?: boolean }) => (
  <details open={open}>
    <summary className={useStyles().summary}>{title}</summary>
    {children}
  </details>
);

export function CellLink({ place, children }: Parent & { place: Place }) {
  const goTo = useContext(GoTo);
  return (
    <Anchor as="button" inline onClick={() => goTo(place)}>
      {children}
    </Anchor>
  );
}

export const LinkEntry = ({ link: { place, address, title, value } }: { link: Link }) => (
  <Entry>
    <Pair name={<CellLink place={place}>{address}</CellLink>} value={value} />
    {title && <Aside>{title}</Aside>}
  </Entry>
);

export const Sources = ({ sources, language }: { sources: readonly Source[]; language: Language }) => (
  <div className={useStyles().nested}>
    <List>
      {sources.flatMap(({ reference, links, more }) => [
        ...links.map((link) => <LinkEntry key={reference + link.address} link={link} />),
        more > 0 && <Entry key={reference}>{andMore(more)[language]}</Entry>,
      ])}
    </List>
  </div>
);
