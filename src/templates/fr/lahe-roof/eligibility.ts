import { t } from '../../../core/text';
import { type Argument, YES_NO } from '../../../functions/arguments';
import { FR_LAHE_ELIGIBLE } from '../../../functions/fr/lahe-roof/roof';
import { SCOPE } from '../../../methods/fr/lahe-roof/tables';
import { lahe } from '../../../methods/fr/sources';
import { f, type Form, is, join, type Term } from '../../kit';
import type { Caption } from '../../kit/quantity';
import type { Requirement } from '../../kit/summary/results';
import { caption, type Example, inputsOf } from '../entries';
import type { Roof } from './roof';

export const ELIGIBILITY_SHEET = {
  name: t('Eligibility', 'Domaine d’application'),
  intro: t(
    'The house and the heat pump water heater, against the conditions of the approval.',
    'La maison et le chauffe-eau thermodynamique, face aux conditions de l’agrément.',
  ),
};

const clause = lahe('2');
const { args } = FR_LAHE_ELIGIBLE;

const BOUNDS = {
  '<=': t('at most', 'au plus'),
  '>=': t('at least', 'au moins'),
  '>': t('above', 'supérieur à'),
};
type Bound = keyof typeof BOUNDS;

type Figure = [name: string, Caption, Argument<number, never>, must: Bound, limit: number];

const FIGURES: Figure[] = [
  [
    'Air_min',
    caption('Coldest air accepted', 'Air le plus froid admis'),
    args.theta_min,
    '<=',
    SCOPE.coldest,
  ],
  [
    'Air_max',
    caption('Warmest air accepted', 'Air le plus chaud admis'),
    args.theta_max,
    '>=',
    SCOPE.warmest,
  ],
  [
    'COP_nominal',
    { ...caption('Nominal COP, EN 16147', 'COP nominal, NF EN 16147'), decimals: 2 },
    args.cop,
    '>',
    SCOPE.cop,
  ],
  ['Electric_power', caption('Electric power', 'Puissance électrique'), args.power, '<=', SCOPE.power],
  ['Air_flow', caption('Air flow drawn', 'Débit d’air aspiré'), args.flow, '<=', SCOPE.flow],
  [
    'Pressure_drop',
    caption('Admissible pressure drop', 'Perte de charge admissible'),
    args.pressure,
    '>=',
    SCOPE.pressure,
  ],
  ['Tank_volume', caption('Volume of the tank', 'Volume du ballon'), args.tank, '>=', SCOPE.tank],
];

function conditions(form: Form, { isUnused }: Roof, example: Example | undefined): Requirement {
  const input = inputsOf(form, example);
  const unmet = (name: string, words: Caption, when?: Term) =>
    f`IF(${is(input(name, { ...words, clause, accepts: { choices: YES_NO }, when }), 'no')},1,0)`;
  const answers = [
    unmet(
      'New_house',
      caption(
        'A new single-family house with a pitched tiled roof',
        'Maison individuelle neuve à toiture de tuiles en pente',
      ),
    ),
    unmet(
      'Underlay',
      caption(
        'An underlay closes the air layer over an unused attic',
        'Un écran délimite la lame d’air sur combles perdus',
      ),
      isUnused,
    ),
    unmet(
      'Day_clock',
      caption(
        'A clock runs the heat pump from 10 to 19 h',
        'Une horloge fait fonctionner la pompe à chaleur de 10 à 19 h',
      ),
    ),
    unmet(
      'Duct_fits',
      caption(
        `The air duct is ${SCOPE.duct} mm across`,
        `La gaine d’air aspiré a un diamètre de ${SCOPE.duct} mm`,
      ),
    ),
  ];
  const words = {
    ...caption('Other conditions not met', 'Autres conditions non remplies'),
    clause,
    decimals: 0,
  };
  return { ...words, value: form.calc({ ...words, formula: join(answers, '+') }), limit: f`0` };
}

export function eligibility(form: Form, roof: Roof, example: Example | undefined) {
  const others = conditions(form, roof, example);
  form.section(t('Heat pump', 'Pompe à chaleur'));
  const entered = FIGURES.map(([name, words, accepts, must, bound]) => {
    const shown = {
      decimals: 0,
      ...words,
      unit: 'unit' in accepts.accepts ? accepts.accepts.unit : '',
      clause,
    };
    return { shown, must, bound, value: inputsOf(form, example)(name, { ...shown, accepts }) };
  });
  form.section(t('Limits of the approval', 'Limites de l’agrément'));
  const limit = ({ label, ...rest }: Caption, must: Bound, value: number) =>
    form.constant({
      ...rest,
      label: t(`${label.en}, ${BOUNDS[must].en}`, `${label.fr}, ${BOUNDS[must].fr}`),
      value,
    });
  const area = {
    ...caption('Area of the roof slope', 'Surface du pan de toiture'),
    unit: 'm²',
    decimals: 1,
    clause,
  };
  const leastArea = limit(area, '>=', SCOPE.roofArea);
  const figures = entered.map(({ shown, must, bound, value }) => ({
    ...shown,
    must,
    value,
    limit: limit(shown, must, bound),
  }));
  const requirements: Requirement[] = [
    { ...area, must: '>=', value: roof.args.area, limit: leastArea },
    ...figures,
    others,
  ];
  return { requirements, isLargeEnough: f`${roof.args.area}>=${leastArea}` };
}
