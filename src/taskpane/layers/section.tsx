import { makeStyles, tokens } from '@fluentui/react-components';
import { sum } from '../../core/numbers';
import { type Language, t } from '../../core/text';
import type { Layer } from './read';

const WORDS = {
  section: t('Section, from inside to outside', 'Coupe, de l’intérieur vers l’extérieur'),
  inside: t('inside', 'intérieur'),
  outside: t('outside', 'extérieur'),
};

const [WIDTH, HEIGHT, TOP, BOTTOM] = [296, 112, 16, 94];

/** So that a membrane, or a layer given by its R alone, can be seen and numbered. */
const THINNEST = 12;

/** By conductivity: insulation, wood and light products, masonry, concrete and stone, metal. */
const FILLS = [
  [0.07, '#F2D16B'],
  [0.25, '#D9B48A'],
  [1.2, '#CE7F62'],
  [10, '#A9AFB5'],
  [Infinity, '#5F6E7D'],
] as const;
const NO_CONDUCTIVITY = '#DCEBF3';

const fillOf = ({ conductivity }: Layer): string =>
  FILLS.find(([most]) => conductivity !== undefined && conductivity <= most)?.[1] ?? NO_CONDUCTIVITY;

const useStyles = makeStyles({
  drawing: {
    display: 'block',
    width: '100%',
    maxWidth: '480px',
    fontSize: '11px',
    fill: tokens.colorNeutralForeground2,
  },
});

interface SectionProps {
  layers: Layer[];
  chosen?: Layer;
  language: Language;
}

/** The layers to scale, numbered as in the list below it. */
export function Section({ layers, chosen, language }: SectionProps) {
  const total = sum(layers.map(({ thickness = 0 }) => thickness));
  const room = WIDTH - 2 - THINNEST * layers.length;
  const widths = layers.map(
    ({ thickness = 0 }) => THINNEST + room * (total > 0 ? thickness / total : 1 / layers.length),
  );
  const drawn = layers.map((layer, index) => ({
    layer,
    x: 1 + sum(widths.slice(0, index)),
    width: widths[index] ?? 0,
  }));
  const outlined = drawn.find(({ layer }) => layer === chosen);
  const box = { y: TOP, height: BOTTOM - TOP };
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={WORDS.section[language]}
      className={useStyles().drawing}
    >
      <text y={11}>{WORDS.inside[language]}</text>
      <text
        x={WIDTH / 2}
        y={11}
        textAnchor="middle"
      >{`${Math.round(total * 1000).toLocaleString(language)} mm`}</text>
      <text x={WIDTH} y={11} textAnchor="end">
        {WORDS.outside[language]}
      </text>
      {drawn.map(({ layer, x, width }, index) => (
        <g key={layer.place.row}>
          <rect {...box} x={x} width={width} fill={fillOf(layer)} stroke={tokens.colorNeutralBackground1} />
          <text x={x + width / 2} y={HEIGHT - 4} textAnchor="middle">
            {index + 1}
          </text>
        </g>
      ))}
      {outlined && (
        <rect
          {...box}
          x={outlined.x}
          width={outlined.width}
          fill="none"
          stroke={tokens.colorBrandStroke1}
          strokeWidth={2}
        />
      )}
    </svg>
  );
}
