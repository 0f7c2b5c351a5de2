import { Badge, Link, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { t } from '../../core/text';
import type { PanelProps } from '../panel';
import { Hint } from '../parts';
import { showValue } from '../show';
import { type Section, VERDICTS } from './read';

const LIMIT = t('limit', 'limite');
const BADGES = { met: 'success', notMet: 'danger', withheld: 'informative' } as const;

const useStyles = makeStyles({
  title: { ...typographyStyles.body1Strong, textAlign: 'left' },
  table: { width: '100%', borderCollapse: 'collapse' },
  row: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  label: { fontWeight: 'normal', textAlign: 'left', padding: '5px 8px 5px 0' },
  figures: { textAlign: 'right', whiteSpace: 'nowrap', padding: '5px 0' },
  value: { ...typographyStyles.body1Strong, fontVariantNumeric: 'tabular-nums', textAlign: 'right' },
  small: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

/** Each value leads to its cell. */
export function Results({ host, language, section }: PanelProps & { section: Section }) {
  const styles = useStyles();
  const { title, lines, notes } = section;
  return (
    <>
      <table className={styles.table}>
        {title && <caption className={styles.title}>{title}</caption>}
        <tbody>
          {lines.map(({ label, symbol, unit, value, limit, verdict }) => (
            <tr key={value.row} className={styles.row}>
              <th scope="row" className={styles.label}>
                {label} <i className={styles.small}>{symbol}</i>
              </th>
              <td className={styles.figures}>
                <Link className={styles.value} onClick={() => host.select(value)}>
                  {showValue(value, language) || '…'}
                </Link>
                <span className={styles.small}>{unit && ` ${unit}`}</span>
                {verdict && (
                  <div className={styles.small}>
                    {limit && `${LIMIT[language]} ${showValue(limit, language)} `}
                    <Badge color={BADGES[verdict]}>{VERDICTS[verdict][language]}</Badge>
                  </div>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
    </>
  );
}
