import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { at } from '../../core/tables';
import type { Language } from '../../core/text';
import type { Plot } from '../../workbook/host';
import { seriesColour } from '../../workbook/looks';
import { ticksAround } from '../../workbook/ticks';

const [WIDTH, HEIGHT] = [296, 160];
const [TOP, BOTTOM] = [6, 142];
const LABEL_ROOM = 21;
const LETTER_WIDTH = 5.2;

const useStyles = makeStyles({
  figure: { margin: 0 },
  caption: typographyStyles.body1Strong,
  drawing: {
    display: 'block',
    width: '100%',
    maxWidth: '480px',
    fontSize: '9px',
    fill: tokens.colorNeutralForeground3,
  },
  legend: { ...typographyStyles.caption1, display: 'flex', flexWrap: 'wrap', columnGap: '12px' },
  swatch: { display: 'inline-block', width: '9px', height: '9px', marginRight: '4px', borderRadius: '2px' },
});

export function PlotFigure({
  plot: { title, categories, series },
  language,
}: {
  plot: Plot;
  language: Language;
}) {
  const styles = useStyles();
  const numbers = series.flatMap(({ values }) => values.filter((value) => value !== null));
  // A list's spare rows are no categories.
  const count = Math.max(
    0,
    ...series.map(({ values }) => values.findLastIndex((value) => value !== null) + 1),
  );
  if (!numbers.some(Boolean)) return null;
  const columns = series.filter(({ kind }) => kind === 'column');
  // Columns stand on 0; lines alone may use the whole height.
  const ticks = ticksAround(columns.length > 0 ? [0, ...numbers] : numbers, 4);
  const left = 6 + LETTER_WIDTH * Math.max(...ticks.map((tick) => tick.toLocaleString(language).length));
  const [low, high, slot] = [at(ticks, 0), at(ticks, ticks.length - 1), (WIDTH - left) / count];
  const x = (index: number) => left + (index + 0.5) * slot;
  const y = (value: number) => BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP);
  const [barWidth, every] = [(slot * 0.7) / columns.length, Math.ceil(LABEL_ROOM / slot)];
  const tip = (name: string, index: number, value: number) =>
    `${name}, ${categories[index]}: ${value.toLocaleString(language, { maximumSignificantDigits: 4 })}`;

  const marks = series.map((one, order) => {
    const points = one.values.flatMap((value, index) => (value === null ? [] : [{ value, index }]));
    if (one.kind === 'line') {
      const path = points.map(({ value, index }) => `${x(index)},${y(value)}`).join(' ');
      return (
        <polyline
          key={order}
          points={path}
          fill="none"
          stroke={seriesColour(order)}
          strokeWidth={2}
          strokeLinejoin="round"
        />
      );
    }
    const offset = (columns.indexOf(one) - columns.length / 2) * barWidth;
    return points.map(({ value, index }) => (
      <rect
        key={`${order} ${index}`}
        x={x(index) + offset}
        y={y(Math.max(value, 0))}
        width={barWidth}
        height={Math.abs(y(value) - y(0))}
        fill={seriesColour(order)}
      >
        <title>{tip(one.name, index, value)}</title>
      </rect>
    ));
  });

  return (
    <figure className={styles.figure}>
      <figcaption className={styles.caption}>{title}</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={title} className={styles.drawing}>
        {ticks.map((tick) => (
          <g key={tick}>
            <line x1={left} x2={WIDTH} y1={y(tick)} y2={y(tick)} stroke={tokens.colorNeutralStroke2} />
            <text x={left - 4} y={y(tick) + 3} textAnchor="end">
              {tick.toLocaleString(language)}
            </text>
          </g>
        ))}
        {marks}
        {categories.slice(0, count).map(
          (name, index) =>
            index % every === 0 && (
              <text key={index} x={x(index)} y={HEIGHT - 5} textAnchor="middle">
                {name.slice(0, (slot * every) / LETTER_WIDTH)}
              </text>
            ),
        )}
      </svg>
      <div className={styles.legend}>
        {series.map(({ name }, order) => (
          <span key={order}>
            <span className={styles.swatch} style={{ background: seriesColour(order) }} />
            {name}
          </span>
        ))}
      </div>
    </figure>
  );
}
