import { t } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import { FR_OUTDOOR } from '../../../functions/fr/summer/climate';
import { CAPACITY } from '../../../functions/fr/summer/fields';
import {
  FR_AM_CLASS,
  FR_AM_COMPONENTS,
  FR_CM_CLASS,
  FR_CM_COMPONENTS,
} from '../../../functions/fr/summer/walls';
import { FR_SUMMER_HOUR } from '../../../functions/fr/summer/room';
import { FR_INTERNAL_GAINS, FR_SYSTEM_FLOW } from '../../../functions/fr/summer/use';
import { AIR_FLOW, AREA } from '../../../functions/measures';
import { thE } from '../../../methods/fr/sources';
import { type Book, call, f, type Form, iff, is, type SheetBuilder } from '../../kit';
import { caption, type Example, inputsOf, listTable } from '../entries';

export const BUILDING_SHEET = {
  name: t('Building', 'Bâtiment'),
  intro: t(
    'One building, or one zone of it. Then fill in Inertia, Exposures, Walls and Windows; the later sheets only calculate.',
    'Un bâtiment, ou une de ses zones. Remplissez ensuite Inertie, Expositions, Parois et Baies ; les feuilles suivantes ne font que calculer.',
  ),
};

export const INERTIA_SHEET = {
  name: t('Inertia', 'Inertie'),
  intro: t(
    'Choose the inertia class of the Th-I rules, or list the components below in its place.',
    'Choisissez la classe d’inertie des règles Th-I, ou listez à sa place les composants ci-dessous.',
  ),
};

const SEASONS = { winter: { fr: 'hiver', nl: 'winter' }, summer: { fr: 'été', nl: 'zomer' } };

export function building(form: Form, example: Example | undefined) {
  const input = inputsOf(form, example);
  const { args } = FR_OUTDOOR;
  const name = input('Project_name', { ...caption('Project', 'Projet'), accepts: 'text', optional: true });

  form.section(t('Site', 'Site'));
  const climate = input('Climate', {
    ...caption(
      'Summer zone (coast: within 10 km of the sea)',
      'Zone d’été (littoral : à 10 km de la mer au plus)',
    ),
    clause: thE('3.1.1'),
    accepts: args.climate,
  });
  const altitude = input('Altitude', {
    ...caption('Altitude', 'Altitude', 'z'),
    clause: thE('7.2.1'),
    accepts: args.altitude,
    default: 0,
    decimals: 0,
  });
  const correction = input('Altitude_correction', {
    ...caption('Correction for altitude', 'Correction d’altitude'),
    clause: thE('3.1.2'),
    accepts: args.correction,
    default: 'formula',
  });

  form.section(t('Zone', 'Zone'));
  const floorArea = input('Floor_area', {
    ...caption(
      'Living area (other uses: net floor area, SHON)',
      'Surface habitable (autres usages : SHON)',
      'A_sol',
    ),
    clause: thE('2.1.3'),
    accepts: AREA,
  });
  const season = input('U_season', {
    ...caption('Season of the U-values entered', 'Saison des coefficients U saisis'),
    clause: thE('2.1.1'),
    accepts: { choices: SEASONS },
    default: 'winter',
  });
  const occupancy = input('Occupancy', {
    ...caption(
      'Occupancy (long 6-22 h, medium 8-18 h, short 10-15 h)',
      'Occupation (long 6-22 h, moyen 8-18 h, court 10-15 h)',
    ),
    clause: thE('4'),
    accepts: FR_INTERNAL_GAINS.args.occupancy,
    default: 'dwelling',
  });
  const isDwelling = is(occupancy, 'dwelling');
  const isOther = f`NOT(${isDwelling})`;
  const internalGains = input('Internal_gains', {
    ...caption(
      'Internal gains during presence, from Th-C',
      'Apports internes en occupation, selon les Th-C',
      'A_i',
    ),
    clause: thE('4.2'),
    accepts: FR_INTERNAL_GAINS.args.gains,
    when: isOther,
  });

  form.section(t('Ventilation', 'Ventilation'));
  const flow = { clause: thE('5.2'), accepts: AIR_FLOW, decimals: 0 };
  const usualFlow = input('Usual_flow', {
    ...caption('Base flow (other uses: during presence)', 'Débit de base (autres usages : en occupation)'),
    ...flow,
  });
  const otherFlow = input('Other_flow', {
    ...caption('High flow (other uses: outside presence)', 'Grand débit (autres usages : en inoccupation)'),
    ...flow,
  });
  const highHours = input('High_flow_hours', {
    ...caption('Time at the high flow, each day', 'Durée quotidienne du grand débit'),
    clause: thE('5.2.1'),
    accepts: FR_SYSTEM_FLOW.args.high_hours,
    default: 2,
    when: isDwelling,
  });
  const connected = input('Cross_ventilation', {
    ...caption('Air can pass between the façades', 'L’air peut passer d’une façade à l’autre'),
    clause: thE('5.1.1.1'),
    accepts: { choices: YES_NO },
    default: 'no',
    when: isDwelling,
  });
  const stackHeight = input('Stack_height', {
    ...caption(
      'Height across the openings (counts from 4 m)',
      'Hauteur de tirage thermique (compte dès 4 m)',
      'H_ttf',
    ),
    clause: thE('5.1.2.3'),
    accepts: FR_SUMMER_HOUR.args.stack_height,
    default: 1.5,
    decimals: 1,
    when: isOther,
  });
  const inWinter = is(season, 'winter');
  return {
    name,
    climate,
    altitude,
    correction,
    floorArea,
    inWinter,
    occupancy,
    isDwelling,
    isOther,
    internalGains,
    usualFlow,
    otherFlow,
    highHours,
    connected,
    stackHeight,
  };
}

export type Zone = ReturnType<typeof building>;

export function inertia(book: Book, sheet: SheetBuilder, { floorArea }: Zone, example: Example | undefined) {
  const form = sheet.form();
  const input = inputsOf(form, example);
  const { table, column } = listTable(book, sheet, example, {
    id: 'components',
    title: t(
      'Components that face the zone, in place of a class',
      'Composants tournés vers la zone, à la place d’une classe',
    ),
    item: t('Component', 'Composant'),
    rows: 6,
  });
  const area = column('area', { ...caption('Area', 'Surface', 'A_i'), accepts: AREA, total: true });
  const capacity = column('capacity', {
    ...caption('Daily capacity', 'Capacité journalière', 'C_i'),
    accepts: FR_CM_COMPONENTS.args.capacities,
  });

  const byClass = f`${table.count}=0`;
  const level = input('Inertia', {
    ...caption('Inertia class', 'Classe d’inertie'),
    clause: thE('7.3.6'),
    accepts: FR_CM_CLASS.args.inertia,
    when: byClass,
  });
  const ofClass = { inertia: level, floor_area: floorArea };
  const ofComponents = { areas: area.all, capacities: capacity.all, floor_area: floorArea };
  const daily = form.calc({
    ...caption('Daily heat capacity', 'Capacité thermique journalière', 'C_m'),
    name: 'C_m',
    decimals: 0,
    formula: iff(byClass, call(FR_CM_CLASS, ofClass), call(FR_CM_COMPONENTS, ofComponents)),
    enteredInstead: { accepts: CAPACITY },
  });
  const massArea = form.calc({
    ...caption('Equivalent area of the mass', 'Surface d’échange équivalente', 'A_m'),
    name: 'A_m',
    formula: iff(byClass, call(FR_AM_CLASS, ofClass), call(FR_AM_COMPONENTS, ofComponents)),
    enteredInstead: { accepts: AREA },
  });
  const sequential = input('C_ms', {
    ...caption('Heat capacity over several days', 'Capacité thermique séquentielle', 'C_ms'),
    clause: thE('7.3.6'),
    accepts: CAPACITY,
    default: daily,
    decimals: 0,
  });
  const ratio = form.constant({
    ...caption('Default inner surface for each m² of floor', 'Surface intérieure par défaut, par m² de sol'),
    clause: thE('7.3.7'),
    value: 4.5,
  });
  const totalArea = input('A_t', {
    ...caption('All surfaces that face the zone', 'Surface totale des parois intérieures', 'A_t'),
    clause: thE('7.3.7'),
    accepts: AREA,
    default: iff(byClass, f`${ratio}*${floorArea}`, area.total),
  });
  return { daily, massArea, sequential, totalArea };
}

export type Mass = ReturnType<typeof inertia>;
