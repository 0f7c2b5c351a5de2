import { t } from '../../../core/text';
import { WEATHER } from '../../../functions/fr/lahe-roof/fields';
import {
  FR_LAHE_ABSORPTANCE,
  FR_LAHE_AIR_HOUR,
  FR_LAHE_ELIGIBLE,
} from '../../../functions/fr/lahe-roof/roof';
import { FRACTION } from '../../../functions/measures';
import { airLayerEquation } from '../../../methods/fr/lahe-roof/air-layer';
import { lahe } from '../../../methods/fr/sources';
import {
  type Book,
  call,
  f,
  type Form,
  given,
  iff,
  is,
  maybe,
  type SheetBuilder,
  type Term,
} from '../../kit';
import { span } from '../../kit/span';
import { caption, type Example, inputsOf, listTable } from '../entries';

export const ROOF_SHEET = {
  name: t('Roof', 'Toiture'),
  intro: t('The roof slope that carries the collectors.', 'Le pan de toiture qui porte les collecteurs.'),
};

export const HOURS_SHEET = {
  name: t('Hours', 'Heures'),
  intro: t(
    'Consecutive hours, with no empty row between them; the corrected wind is that of Th-BCE. For a whole year, call EPB.FR_LAHE_AIR once on a sheet of your own.',
    'Des heures consécutives, sans ligne vide entre elles ; le vent corrigé est celui de la méthode Th-BCE. Pour une année entière, appelez EPB.FR_LAHE_AIR une fois sur une autre feuille.',
  ),
};

const ATTICS = { converted: { fr: 'aménagés', nl: 'ingericht' }, unused: { fr: 'perdus', nl: 'ongebruikt' } };

export function roof(form: Form, example: Example | undefined) {
  const input = inputsOf(form, example);
  const { args } = FR_LAHE_AIR_HOUR;
  const name = input('Project_name', { ...caption('Project', 'Projet'), accepts: 'text', optional: true });
  const area = input('Roof_area', {
    ...caption('Area of the roof slope', 'Surface du pan de toiture', 'A_tuiles'),
    clause: airLayerEquation('4'),
    accepts: FR_LAHE_ELIGIBLE.args.area,
  });
  const slope = input('Roof_slope', {
    ...caption('Slope', 'Inclinaison', 'β'),
    clause: airLayerEquation('20-30'),
    accepts: args.slope,
    decimals: 1,
  });
  const measured = input('Absorptance_measured', {
    ...caption(
      'Absorptance of the tiles, if measured',
      'Absorption des tuiles, si elle est mesurée',
      'α_tuile',
    ),
    clause: airLayerEquation('13'),
    accepts: args.absorptance,
    optional: true,
    decimals: 2,
  });
  const colour = input('Tile_colour', {
    ...caption('Or the colour of the tiles', 'Ou la teinte des tuiles'),
    clause: airLayerEquation('13'),
    accepts: FR_LAHE_ABSORPTANCE.args.colour,
    when: f`NOT(${given(measured)})`,
  });
  const absorptance = form.calc({
    ...caption('Absorptance used', 'Absorption retenue', 'α_tuile'),
    decimals: 2,
    formula: iff(given(measured), measured, call(FR_LAHE_ABSORPTANCE, { colour })),
  });

  form.section(t('Attic', 'Combles'));
  const attic = input('Attic', {
    ...caption('Attic (converted includes convertible)', 'Combles (aménagés ou aménageables, ou perdus)'),
    clause: lahe('2'),
    accepts: { choices: ATTICS },
  });
  const isUnused = is(attic, 'unused');
  const u = input('U_roof', {
    ...caption('U-value of the roof', 'Coefficient U de la toiture', 'U_toiture'),
    clause: airLayerEquation('10'),
    accepts: args.u_roof,
    when: isUnused,
  });
  const b = input('B_attic', {
    ...caption(
      'Reduction factor of the attic, from Th-Bât',
      'Coefficient de réduction du comble, selon Th-Bât',
      'b_th',
    ),
    clause: airLayerEquation('2'),
    accepts: FRACTION,
    decimals: 2,
    when: isUnused,
  });
  form.calc({
    ...caption(
      'Reduction factor on the roof’s heat loss',
      'Coefficient de réduction des déperditions en toiture',
      'b_therm',
    ),
    name: 'B_therm',
    clause: airLayerEquation('1, 2'),
    decimals: 2,
    formula: iff(isUnused, b, f`1`),
  });

  form.section(t('Reading of equations 34 and 37', 'Lecture des équations 34 et 37'));
  form.note(
    t(
      'As printed, the tiles warm up once, over the first weeks of the simulation. Read hour to hour, they lag so much that they are warmest at night.',
      'À la lettre, les tuiles se mettent en température une fois, pendant les premières semaines de la simulation. D’heure en heure, leur retard est tel que leur gain est maximal la nuit.',
    ),
  );
  const decay = input('Decay_reading', {
    ...caption('Reading of the equations', 'Lecture des équations'),
    clause: airLayerEquation('34, 37'),
    accepts: args.decay,
    default: 'literal',
  });
  const first_hour = input('First_hour', {
    ...caption('Hours simulated before the first row', 'Heures simulées avant la première ligne', 'h'),
    clause: airLayerEquation('34, 37'),
    accepts: args.first_hour,
    default: 0,
    decimals: 0,
  });
  return { name, isUnused, args: { area, slope, absorptance, u_roof: maybe(u), decay, first_hour } };
}

export type Roof = ReturnType<typeof roof>;

export function hours(
  book: Book,
  sheet: SheetBuilder,
  { args }: Roof,
  isLargeEnough: Term,
  example: Example | undefined,
) {
  const form = sheet.form();
  const { table, column } = listTable(book, sheet, example, {
    id: 'hours',
    title: t('Weather and air drawn', 'Météo et air aspiré'),
    item: t('Hour', 'Heure'),
    rows: 24,
  });
  const outdoor = column('outdoor', {
    ...caption('Outdoor air', 'Air extérieur', 'θ_ext'),
    accepts: WEATHER.outdoor,
  });
  column('irradiance', {
    ...caption('Sun on the roof', 'Soleil sur la toiture', 'I_sr'),
    accepts: WEATHER.irradiance,
  });
  const wind = column('wind', {
    ...caption('Corrected wind', 'Vent corrigé', 'V_vent,c'),
    accepts: WEATHER.wind,
  });
  // An empty row may reach a function as calm weather at 0 °C, so the rows after one get a number that it refuses.
  const soFar = span(outdoor.all, outdoor);
  const row = table.calc({
    ...caption('Row (0 after an empty one)', 'Rang (0 après une ligne vide)'),
    decimals: 0,
    formula: f`IF(SUMPRODUCT(--(${soFar}=""))>0,0,COUNT(${soFar}))`,
  });
  const inlet = table.calc({
    ...caption('Air drawn', 'Air aspiré', 'θ_amont'),
    when: isLargeEnough,
    result: true,
    formula: call(FR_LAHE_AIR_HOUR, { row, weather: span(outdoor.all, wind), ...args }),
  });
  const rise = table.calc({
    ...caption('Above outdoors', 'Gain sur l’extérieur', 'Δθ'),
    unit: 'K',
    when: isLargeEnough,
    formula: f`${inlet}-${outdoor}`,
  });

  const when = f`AND(${isLargeEnough},${table.count}>0)`;
  return {
    names: table.names,
    outdoor: outdoor.all,
    inlet: inlet.all,
    warmest: form.calc({
      ...caption('Warmest air drawn', 'Air aspiré le plus chaud', 'θ_amont'),
      name: 'T_air_max',
      unit: '°C',
      when,
      formula: f`MAX(${inlet.all})`,
    }),
    meanRise: form.calc({
      ...caption('Mean rise above outdoors', 'Gain moyen sur l’extérieur', 'Δθ'),
      name: 'T_air_rise',
      unit: 'K',
      when,
      formula: f`AVERAGE(${rise.all})`,
    }),
  };
}
