import { t } from '../../../core/text';
import {
  FR_REF_BOILER,
  FR_REF_DHW_SAVING,
  FR_REF_EER,
  FR_REF_FAN_POWER,
  FR_REF_FLOW,
  FR_REF_STANDBY,
  FR_REF_TANK,
  FR_REF_VENTILATION_SAVING,
} from '../../../functions/fr/rt2005/systems';
import { rt2005 } from '../../../methods/fr/sources';
import { type Book, call, f, type Form, given, is, type SheetBuilder } from '../../kit';
import { calculatorsOf, caption, type Example, inputsOf, listTable } from '../entries';
import type { Project } from './building';
import { settings } from './settings';

export const SYSTEMS_SHEET = {
  name: t('Systems', 'Systèmes'),
  title: t('Reference systems', 'Systèmes de référence'),
  intro: t(
    'The figures to give a Th-C-E program for the reference building.',
    'Les valeurs à donner à un logiciel Th-C-E pour le bâtiment de référence.',
  ),
};

function shares(form: Form, { site, isDwelling }: Project, example: Example | undefined): void {
  const input = inputsOf(form, example);
  const { use, permit } = site;
  const heating = input('Heating_energy', {
    ...caption('Heating energy (joule: direct electric)', 'Énergie de chauffage'),
    clause: rt2005('art. 23, 29'),
    accepts: FR_REF_DHW_SAVING.args.heating,
    when: isDwelling,
  });
  const saving = { when: isDwelling, format: '0%' };
  form.calc({
    ...caption('Cut in the ventilation losses', 'Réduction des déperditions par ventilation'),
    ...saving,
    name: 'Ventilation_saving',
    formula: call(FR_REF_VENTILATION_SAVING, { use, heating }),
  });
  form.calc({
    ...caption('Cut in the consumption for hot water', 'Réduction de la consommation d’eau chaude'),
    ...saving,
    name: 'Hot_water_saving',
    formula: call(FR_REF_DHW_SAVING, { use, heating }),
  });
  const highest = input('Highest_flow', {
    ...caption('Highest flow of the hygiene rules', 'Débit maximal des règles d’hygiène'),
    clause: rt2005('art. 22'),
    accepts: FR_REF_FLOW.args.hygienic_flow,
    optional: true,
    when: isDwelling,
  });
  const share = form.constant({
    ...caption('Share of it that the air inlets pass', 'Part que laissent passer les entrées d’air'),
    clause: rt2005('art. 22'),
    value: 0.9,
    format: '0%',
  });
  form.calc({
    ...caption('Sum of the air inlets', 'Somme des modules des entrées d’air'),
    unit: 'm³/h',
    clause: rt2005('art. 22'),
    when: given(highest),
    formula: f`${share}*${highest}`,
  });
  form.constant({
    ...caption('Electric heat pump', 'Pompe à chaleur électrique', 'COP'),
    clause: rt2005('art. 26'),
    value: 2.45,
  });
  form.calc({
    ...caption('Electric chiller', 'Générateur de froid électrique', 'EER'),
    decimals: 2,
    formula: call(FR_REF_EER, { energy: 'electricity', permit }),
  });
  form.calc({
    ...caption('Gas chiller', 'Générateur de froid à gaz', 'EER'),
    decimals: 2,
    formula: call(FR_REF_EER, { energy: 'gas', permit }),
  });
}

function ventilation(
  book: Book,
  sheet: SheetBuilder,
  { site, isOther }: Project,
  example: Example | undefined,
): void {
  const { table, column } = listTable(book, sheet, example, {
    id: 'ventilation',
    title: t('Ventilation', 'Ventilation'),
    item: t('Rooms', 'Locaux'),
  });
  const rooms = {
    use: site.use,
    hygienic_flow: column('flow', {
      ...caption('Least hygienic flow', 'Débit minimal d’hygiène'),
      accepts: FR_REF_FLOW.args.hygienic_flow,
    }),
  };
  const filter = column('filter', {
    ...caption('Supply filter F5 to F9', 'Filtre F5 à F9'),
    accepts: FR_REF_FAN_POWER.args.filter,
    default: 'no',
  });
  const intermittent = column('intermittent', {
    ...caption('Meeting rooms, outside dwellings', 'Locaux de réunion, hors habitation'),
    accepts: FR_REF_FLOW.args.intermittent,
    default: 'no',
    when: isOther,
  });
  table.calc({
    ...caption('Reference flow', 'Débit de référence', 'Q_réf'),
    total: true,
    formula: call(FR_REF_FLOW, { ...rooms, intermittent }),
  });
  table.calc({
    ...caption('Power of the fans', 'Puissance des ventilateurs', 'P_vent,réf'),
    total: true,
    formula: call(FR_REF_FAN_POWER, { ...rooms, filter }),
  });
}

export function systems(
  book: Book,
  sheet: SheetBuilder,
  project: Project,
  example: Example | undefined,
): void {
  shares(sheet.form(), project, example);
  ventilation(book, sheet, project, example);

  const { table, column } = listTable(book, sheet, example, {
    id: 'boilers',
    title: t('Boilers', 'Chaudières'),
    item: t('Boiler', 'Chaudière'),
  });
  const fuel = column('fuel', { ...caption('Fuel', 'Combustible'), accepts: FR_REF_BOILER.args.fuel });
  const power = column('power', {
    ...caption('Nominal output', 'Puissance nominale', 'P_n'),
    accepts: FR_REF_BOILER.args.power,
  });
  table.calc({
    ...caption('Net efficiency', 'Rendement PCI', 'R_pn'),
    result: true,
    formula: call(FR_REF_BOILER, { fuel, power, permit: project.site.permit }),
  });
  table.calc({
    ...caption('Loss at no load', 'Pertes à charge nulle', 'Q_p0'),
    result: true,
    decimals: 2,
    when: is(fuel, 'gas or oil'),
    formula: call(FR_REF_STANDBY, { power }),
  });

  const calculator = calculatorsOf(book, sheet, example);
  calculator({
    id: 'tanks',
    title: t('Hot water tanks', 'Ballons d’eau chaude'),
    item: t('Tank', 'Ballon'),
    declaration: FR_REF_TANK,
    columns: { volume: caption('Volume', 'Volume', 'V'), electric: caption('Electric', 'Électrique') },
    result: { ...caption('Cooling constant', 'Constante de refroidissement', 'C_r'), decimals: 3 },
  });
  settings(sheet.form());
}
