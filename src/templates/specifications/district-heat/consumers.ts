import { t, type Text } from '../../../core/text';
import { BRU_Q_DEL, BRU_Q_MEASURED } from '../../../functions/be-brussels/district-network';
import type { Supplied, UnitType } from '../../../methods/be-brussels/district-network';
import { district } from '../../../methods/be-brussels/source';
import { call, cases, f, is, type List, type SheetBuilder } from '../../kit';
import { asked, COUNT, NETWORK_MJ } from '../shared';

const METHODS = {
  'floor area': { fr: 'surface de plancher', nl: 'vloeroppervlakte' },
  'measured heat': { fr: 'chaleur mesurée', nl: 'gemeten warmte' },
  'measured fuel': { fr: 'combustible mesuré', nl: 'gemeten brandstof' },
  calculated: { fr: 'calcul PEB', nl: 'berekend' },
  unknown: { fr: 'inconnue', nl: 'onbekend' },
};

export interface ConsumerData {
  name: Text;
  method: keyof typeof METHODS;
  count?: number;
  type?: UnitType;
  area?: number;
  supplies?: Supplied;
  years?: readonly number[];
  calculated?: number;
  behind?: Text;
}

export const CONSUMERS_SHEET = {
  name: t('Consumers', 'Demandeurs'),
  intro: t(
    'For the detailed method: every building on the network. Measurements are of whole calendar years, fuel on its net calorific value. An unknown consumer counts as 0.',
    'Pour la méthode détaillée : chaque bâtiment du réseau. Les mesures portent sur des années calendaires, le combustible sur PCI. Un demandeur inconnu compte pour 0.',
  ),
};

export function consumers(sheet: SheetBuilder, list: List<ConsumerData>) {
  const first = sheet.table(list, {
    title: t(
      'Consumers, with the units of those counted by floor area',
      'Demandeurs, avec les unités de ceux qui comptent par leur surface de plancher',
    ),
    name: { label: t('Consumer', 'Demandeur'), value: (item) => item.name },
  });
  const method = first.input({
    label: t('Heat known from', 'Chaleur déterminée par'),
    clause: district('5.2'),
    accepts: { choices: METHODS },
    value: (item) => item.method,
  });
  const byArea = is(method, 'floor area');
  const { args } = BRU_Q_DEL;
  const type = first.input({ ...asked(args.unit_type), when: byArea, value: (item) => item.type });
  const count = first.input({
    label: t('Number of units', 'Nombre d’unités'),
    accepts: COUNT,
    default: 1,
    when: byArea,
    value: (item) => item.count,
  });
  const area = first.input({
    label: t('Area of each, if known', 'Surface de chacune, si connue'),
    symbol: 'A_EPR',
    accepts: args.area,
    optional: true,
    value: (item) => item.area,
  });
  const supplies = first.input({
    ...asked(args.supplies),
    default: 'both',
    when: byArea,
    value: (item) => item.supplies,
  });
  first.refuse(
    f`AND(${byArea},${is(type, 'other')},${area}="")`,
    t('only a dwelling has a default area', 'seul un logement a une surface par défaut'),
  );
  const perUnit = first.calc({
    label: t('Heat for each unit', 'Chaleur par unité'),
    when: byArea,
    formula: call(BRU_Q_DEL, { unit_type: type, area, supplies }),
  });

  const second = sheet.table(list, {
    title: t('Measured or calculated heat', 'Chaleur mesurée ou calculée'),
  });
  const measured = BRU_Q_MEASURED.args;
  const years = {
    year_1: second.input({
      ...asked(measured.year_1),
      ...NETWORK_MJ,
      clause: district('5.3.9'),
      when: is(method, 'measured heat', 'measured fuel'),
      value: (item) => item.years?.[0],
    }),
    year_2: second.input({
      ...asked(measured.year_2),
      ...NETWORK_MJ,
      optional: true,
      value: (item) => item.years?.[1],
    }),
    year_3: second.input({
      ...asked(measured.year_3),
      ...NETWORK_MJ,
      optional: true,
      value: (item) => item.years?.[2],
    }),
  };
  const calculated = second.input({
    ...NETWORK_MJ,
    label: t('Calculated final energy from the network', 'Énergie finale calculée, tirée du réseau'),
    clause: district('5.2.2', 'Eq. 6'),
    accepts: measured.year_1,
    when: is(method, 'calculated'),
    value: (item) => item.calculated,
  });
  return second.calc({
    ...NETWORK_MJ,
    label: t('Heat delivered', 'Chaleur fournie'),
    symbol: 'Q_del',
    unit: 'MJ',
    clause: district('5.2', 'Eq. 5'),
    total: true,
    formula: cases(method, {
      'floor area': f`${count}*${perUnit}`,
      'measured heat': call(BRU_Q_MEASURED, years),
      'measured fuel': call(BRU_Q_MEASURED, { ...years, fuel: 'yes' }),
      calculated,
      unknown: f`0`,
    }),
  });
}
