import { t, type Text } from '../../core/text';
import { PEN_SYSTEM_TERM } from '../../functions/be-pen/systems';
import { PERFORMANCE } from '../../functions/be-per/shared-arguments';
import { pen } from '../../methods/be-pen/source';
import { type Distribution, HEATING_FRACTION, LATENT_FACTOR } from '../../methods/be-pen/systems';
import { type Generators, servedBy } from '../dwelling/generators/list';
import { call, f, iff, is, type Term } from '../kit';
import { countWhere, pick, reference, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT, YES_OR_NO } from '../kit/choices';
import { asker, flagged, numbered } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { Building } from './building';
import { NET_COOLING, NET_HEATING } from './captions';
import type { Chillers } from './chillers';
import { type Context, isSet, monthlyOf, named, oneOrZero, YEARLY } from './context';
import type { Needs } from './needs';
import { USABLE_AREA } from './rooms';
import { inSeasons } from './ventilation';

export interface EmitterData {
  distribution?: Distribution;
  roomControl?: boolean;
  refrigerant?: boolean;
  surface?: boolean;
  variable?: boolean;
  generator?: Text;
  chiller?: Text;
  condenses?: boolean;
}

export const GROSS_HEATING = named(
  'Gross heating need',
  'Besoins bruts de chauffage',
  'Q_heat,gross',
  'MJ',
  pen('6.2', 'Eq. 68'),
);
export const GROSS_COOLING = named(
  'Gross cooling need',
  'Besoins bruts de refroidissement',
  'Q_cool,gross',
  'MJ',
  pen('6.2', 'Eq. 303'),
);

const HEAT_BY_WATER = [
  'water',
  'water + cold water',
  'water + cold air',
  'water + cold water and air',
] as const;
const COLD_BY_WATER = [
  'water + cold water',
  'water + cold water and air',
  'air + cold water',
  'air + cold water and air',
] as const;
const COLD_BY_AIR = ['water + cold air', 'air + cold air'] as const;

/** Asks how each sector is heated and cooled. */
export function emitters(
  { sheets, walloon }: Context,
  { sectors, parts, sizes }: Building,
  generators: Generators,
  chillers: Chillers,
) {
  const table = sheets.heating.table(sectors.list, {
    title: t('Heat and cold of each sector', 'Chaleur et froid de chaque secteur'),
  });
  const [ask, { args }] = [asker(table), PEN_SYSTEM_TERM];
  const distribution = ask('distribution', {
    ...named('Transport of heat + cold', 'Transport de chaleur + froid'),
    clause: pen('6.3', 'Table 16'),
    name: 'Distribution',
    accepts: args.distribution,
  });
  const room_control = ask('roomControl', { ...YES_OR_NO, label: args.room_control.help });
  const refrigerant = ask('refrigerant', {
    ...NO_BY_DEFAULT,
    label: t('Refrigerant, not water', 'Réfrigérant au lieu d’eau'),
  });
  const surface = ask('surface', {
    ...NO_BY_DEFAULT,
    ...named('Surface heating only', 'Chauffage de surface seul'),
  });
  const variable = ask('variable', {
    ...NO_BY_DEFAULT,
    ...named('Variable supply temperature', 'Température de départ variable'),
  });
  const generator = servedBy(table, generators, 'heating', { value: (item) => item.generator });
  const chosen = reference(table, {
    label: t('Cold generator, if any', 'Générateur de froid éventuel'),
    to: chillers,
    first: f`0`,
    value: (item) => item.chiller,
  });
  const condenses = ask('condenses', {
    ...YES_OR_NO,
    ...named('Emitters under 15 °C, or cooled supply air', 'Émetteurs sous 15 °C, ou air pulsé refroidi'),
    clause: pen('6.2'),
    when: f`AND(${chosen}>0,${walloon})`,
  });
  const coldByWater = is(distribution, ...COLD_BY_WATER);
  table.refuse(
    f`${countWhere(parts.sector, sectors.number)}=0`,
    t('holds no part', 'ne contient aucune partie'),
  );
  table.refuse(
    f`AND(${coldByWater},NOT(${isYes(room_control)}))`,
    t('cold water needs control room by room', 'l’eau froide demande une régulation par espace'),
  );
  table.refuse(
    f`AND(${chosen}=0,${is(distribution, ...COLD_BY_WATER, ...COLD_BY_AIR)})`,
    t('central cold needs a cold generator', 'un froid central demande un générateur de froid'),
  );
  table.refuse(
    f`IF(${chosen}>0,${pick(chillers.lead, chosen)}<>${chosen},FALSE)`,
    t(
      'choose the main cold generator, not its back-up',
      'choisissez le générateur de froid principal, pas son appoint',
    ),
  );

  const { steps } = sectors;
  const flag = (en: string, fr: string, test: Term) => flagged(steps, t(en, fr), test);
  const piped = (test: Term) => f`AND(${test},NOT(${isYes(refrigerant)}))`;
  const chiller = numbered(steps, t('Cold generator no., or 0', 'N° du générateur de froid, ou 0'), chosen);
  return {
    system: { distribution, room_control, refrigerant },
    variable,
    condenses: iff(f`AND(${chiller}>0,${walloon})`, f`IF(${isYes(condenses)},1,0)`, f`0`),
    chiller,
    generator: numbered(steps, t('Generator no.', 'N° du générateur'), generator),
    area: steps.calc({ ...USABLE_AREA, formula: sumWhere(parts.sector, sectors.number, sizes.area) }),
    surface: flag('Surface heating', 'Chauffage de surface', isYes(surface)),
    central: flag('Central heating', 'Chauffage central', f`NOT(${is(distribution, 'local')})`),
    byWater: {
      heating: flag('Heat by water', 'Chaleur par eau', piped(is(distribution, ...HEAT_BY_WATER))),
      cooling: flag('Cold by water', 'Froid par eau', piped(coldByWater)),
    },
    coldByAir: flag('Cold by air alone', 'Froid par air seul', is(distribution, ...COLD_BY_AIR)),
  };
}

export type Emitters = ReturnType<typeof emitters>;

/** Each sector's net and gross needs. */
export function grossNeeds(
  { sheets, figures }: Context,
  { sectors, parts }: Building,
  emitting: Emitters,
  needs: Needs,
) {
  const monthly = monthlyOf(sheets.demand, sectors.list);
  const net = inSeasons((season) =>
    monthly({
      ...(season === 'heating' ? NET_HEATING : NET_COOLING),
      formula: sumWhere(parts.sector, sectors.number, needs[season]),
      year: true,
    }),
  );
  const table = sheets.heating.table(sectors.list, {
    title: t('System efficiencies', 'Rendements du système'),
  });
  const term = (key: 'f_annih' | 'a_heat' | 'a_cool', en: string, fr: string) =>
    table.calc({
      ...named(en, fr, key),
      formula: call(PEN_SYSTEM_TERM, { term: key, ...emitting.system }),
      decimals: 2,
    });
  const cancelled = term('f_annih', 'Factor for heat and cold that cancel', 'Facteur d’annihilation');
  const lost = {
    heating: term('a_heat', 'Distribution losses, heating', 'Pertes de distribution, chauffage'),
    cooling: term('a_cool', 'Distribution losses, cooling', 'Pertes de distribution, froid'),
  };
  const figure = (en: string, fr: string, clause: string, value: number) =>
    figures.constant({ ...named(en, fr, '', '', pen(clause)), value });
  const least = figure(
    'Least fraction of heating in the net needs',
    'Fraction minimale du chauffage dans les besoins nets',
    '6.4.2',
    HEATING_FRACTION.least,
  );
  const most = figure(
    'Greatest fraction of heating in the net needs',
    'Fraction maximale du chauffage dans les besoins nets',
    '6.4.2',
    HEATING_FRACTION.most,
  );
  const [heat, cold] = [net.heating.year, net.cooling.year];
  const fraction = table.calc({
    ...named(
      'Fraction of heating in the needs',
      'Fraction du chauffage dans les besoins',
      'f_heat,net',
      '',
      pen('6.4.2', 'Eq. 73'),
    ),
    formula: f`MAX(${least},MIN(${most},IF(${heat}>0,${heat}/(${heat}+${cold}),0)))`,
  });
  const heating = table.calc({
    ...named('Heating efficiency', 'Rendement en chauffage', 'η_sys,heat', '', pen('6.3', 'Eq. 70')),
    name: 'Eta_sys_heat',
    link: LINKS.heatingSystem,
    formula: f`1/(1+${lost.heating}+${cancelled}/${fraction})`,
    enteredInstead: { accepts: PERFORMANCE },
  });
  const cooling = table.calc({
    ...named('Cooling efficiency', 'Rendement en froid', 'η_sys,cool', '', pen('6.3', 'Eq. 71')),
    formula: f`1/(1+${lost.cooling}+${cancelled}/(1-${fraction}))`,
  });
  const condenses = sectors.steps.calc({
    ...oneOrZero('Latent heat', 'Chaleur latente', '6.2'),
    formula: emitting.condenses,
  });
  const latent = figure(
    'Factor on cooling for latent heat',
    'Facteur sur le refroidissement pour la chaleur latente',
    '6.2',
    LATENT_FACTOR,
  );
  return {
    net,
    heating: monthly({ ...GROSS_HEATING, formula: f`${net.heating}/${heating}`, ...YEARLY }),
    cooling: monthly({
      ...GROSS_COOLING,
      formula: f`IF(${isSet(condenses)},${latent},1)*${net.cooling}/${cooling}`,
      ...YEARLY,
    }),
  };
}

export type Gross = ReturnType<typeof grossNeeds>;
