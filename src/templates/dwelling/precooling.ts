import { t } from '../../core/text';
import {
  E_WT,
  PHI_SOIL_WATER,
  R_PRECOOL_EVAP,
  R_PRECOOL_SOIL,
  W_PRECOOL_EVAP,
  W_PRECOOL_SOIL,
} from '../../functions/be-per/precooling';
import { ENERGY } from '../../functions/measures';
import { per } from '../../methods/be-per/source';
import { call, type ColumnTerm, f, iff, is, maybe, type List, MONTH, type Months, type Term } from '../kit';
import { pick } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT, YES_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, flagged } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { AirLosses } from './air-losses';
import type { Context, SharedContext } from './context';
import type { ZoneData, Zones } from './zones';

export interface PrecoolingData extends ZoneData {
  precooling?: keyof typeof KINDS;
  depth?: number;
  vertical?: boolean;
  waterFlow?: number;
  diameter?: number;
  length?: number;
  wall?: number;
  conductivity?: number;
  glycol?: boolean;
  tubes?: number;
  spacing?: number;
  takesEntered?: boolean;
}

const KINDS = {
  none: { fr: 'aucun', nl: 'geen' },
  'ground-water': { fr: 'sol-eau', nl: 'bodem-water' },
  evaporative: { fr: 'évaporation', nl: 'verdamping' },
};

const FACTOR = {
  label: t('Pre-cooling multiplier', 'Facteur de pré-refroidissement'),
  symbol: 'r_precool',
  unit: '',
  clause: per('B.3.1', 'Eq. 167'),
};
const ELECTRICITY = {
  label: t('Electricity for pre-cooling', 'Électricité du pré-refroidissement'),
  symbol: 'W_aux,precool',
  unit: 'kWh',
  clause: per('11.3'),
  decimals: 1,
};

type Listed = { list: List<Omit<PrecoolingData, keyof ZoneData>> };

function exchanger({ sheets }: SharedContext, zones: Listed, when: Term) {
  const table = sheets.ventilationDetails.table(zones.list, {
    title: t('Tubes of a ground-water exchanger', 'Conduites d’un échangeur sol-eau'),
  });
  const [ask, { args }] = [asker(table), E_WT];
  const tubes = ask('tubes', { label: args.tubes.help, symbol: 'n', accepts: args.tubes, default: 1, when });
  const circuit = {
    tubes,
    water_flow: ask('waterFlow', {
      label: t('Water flow', 'Débit d’eau'),
      symbol: 'V_w',
      accepts: args.water_flow,
      when,
    }),
    diameter: ask('diameter', {
      label: t('Inner diameter', 'Diamètre intérieur'),
      symbol: 'D',
      accepts: args.diameter,
      when,
    }),
    length: ask('length', { label: args.length.help, symbol: 'L', accepts: args.length, when }),
    glycol: ask('glycol', { ...NO_BY_DEFAULT, label: t('With glycol', 'Avec glycol'), when }),
  };
  const phi_water = table.calc({
    label: t('Pumping power', 'Puissance de pompage'),
    symbol: 'Φ',
    formula: call(PHI_SOIL_WATER, circuit),
    decimals: 2,
    when,
  });
  const walls = sheets.ventilationDetails.table(zones.list, {
    title: t('Effectiveness of a ground-water exchanger', 'Efficacité d’un échangeur sol-eau'),
  });
  const askWall = asker(walls);
  const wall = {
    wall: askWall('wall', {
      label: t('Wall thickness', 'Épaisseur de paroi'),
      symbol: 't',
      accepts: args.wall,
      when,
    }),
    conductivity: askWall('conductivity', {
      label: t('Conductivity of the wall', 'Conductivité de la paroi'),
      symbol: 'λ',
      accepts: args.conductivity,
      when,
    }),
    spacing: maybe(
      askWall('spacing', {
        label: t('Spacing of the tubes', 'Écartement des conduites'),
        symbol: 'p',
        accepts: args.spacing,
        when: f`AND(${when},${tubes}>1)`,
      }),
    ),
  };
  return {
    water_flow: circuit.water_flow,
    e_wt: walls.calc({
      label: t('Effectiveness', 'Efficacité'),
      symbol: 'e_wt',
      formula: call(E_WT, { ...circuit, ...wall }),
      when,
    }),
    phi_water,
  };
}

export function precoolingInputs(context: SharedContext, zones: Listed) {
  const { sheets } = context;
  const table = sheets.ventilationDetails.table(zones.list, {
    title: t('Pre-cooling of all the supply air', 'Pré-refroidissement de tout l’air neuf'),
  });
  const ask = asker(table);
  const kind = ask('precooling', {
    label: t('Kind of pre-cooling', 'Type de refroidisseur'),
    clause: per('B.3'),
    accepts: { choices: KINDS },
    default: 'none',
  });
  const when = is(kind, 'ground-water');
  const burial = {
    depth: ask('depth', {
      label: t('Depth of the tubes', 'Profondeur des conduites'),
      accepts: R_PRECOOL_SOIL.args.depth,
      when,
    }),
    vertical: ask('vertical', { ...NO_BY_DEFAULT, label: t('Vertical tubes', 'Conduites verticales'), when }),
  };
  const takesEntered = ask('takesEntered', {
    ...YES_BY_DEFAULT,
    label: t('Takes any r_precool entered on “Networks”', 'Prend r_precool s’il est saisi sur « Réseaux »'),
    symbol: 'r_precool',
  });
  return { kind, when, burial, takesEntered, ...exchanger(context, zones, when) };
}

export function enteredMultiplier(networks: Months) {
  networks.section(t('Pre-cooling', 'Pré-refroidissement'));
  const label = t(
    'Pre-cooling multiplier, entered instead',
    'Facteur de pré-refroidissement, valeur saisie à la place',
  );
  return networks.input({
    ...FACTOR,
    label,
    name: 'R_precool_entered',
    link: LINKS.precoolingMonths,
    accepts: { unit: '', min: 0.1, max: 10 },
    optional: true,
    overrides: FACTOR,
  });
}

/**
 * Each sector's r_precool, and the electricity for it. `coolingNeed` adds, for the sectors under the given condition,
 * their cooling need without pre-cooling, which says when evaporative cooling runs.
 */
export function precooling(
  context: Context,
  zones: Zones<PrecoolingData>,
  air: AirLosses,
  coolingNeed: (when: Term) => Term,
) {
  const { sheets, networks } = context;
  const { kind, when, burial, takesEntered, water_flow, e_wt, phi_water } = precoolingInputs(context, zones);
  const evaporative = flagged(
    zones.steps,
    t('Evaporative cooling', 'Refroidie par évaporation'),
    is(kind, 'evaporative'),
  );
  const air_flow = zones.steps.calc({
    label: t('Hygienic flow, cooling', 'Débit hygiénique, refroid.'),
    symbol: 'V_hyg',
    unit: 'm³/h',
    formula: air.zoneFlow,
  });
  const running = f`${coolingNeed(f`${pick(evaporative, air.zone)}=1`)}>0`;

  const entered = enteredMultiplier(networks);
  const month = MONTH;
  const evaporating = networks.calc({
    ...FACTOR,
    label: t('Multiplier while evaporative cooling runs', 'Facteur quand l’évaporation fonctionne'),
    formula: call(R_PRECOOL_EVAP, { month }),
    when: f`SUM(${evaporative.all})>0`,
  });
  const bySoil = sheets.air.table(zones.list, { title: t('Pre-cooling', 'Pré-refroidissement') }).monthly({
    ...FACTOR,
    label: t('Multiplier of a ground-water exchanger', 'Facteur d’un échangeur sol-eau'),
    formula: call(R_PRECOOL_SOIL, { month, e_wt, water_flow, air_flow, ...burial }),
    when,
    otherwise: f`1`,
  });
  const calculated = iff(running, evaporating, bySoil);
  const factor: ColumnTerm = sheets.air.table(zones.list).monthly({
    ...FACTOR,
    formula: iff(f`OR(${entered.isEmpty},NOT(${isYes(takesEntered)}))`, calculated, entered),
  });
  const byZone = sheets.air.table(zones.list).monthly({
    ...ELECTRICITY,
    formula: iff(
      when,
      call(W_PRECOOL_SOIL, { month, phi_water, air_flow, ...burial }),
      iff(running, call(W_PRECOOL_EVAP, { month, air_flow }), f`0`),
    ),
    ...elseZero(f`NOT(${is(kind, 'none')})`),
    total: true,
  });
  const electricity = networks.calc({
    ...ELECTRICITY,
    formula: byZone.total,
    year: true,
    link: LINKS.precoolingEnergyMonths,
    enteredInstead: { accepts: { ...ENERGY, unit: 'kWh' }, name: 'W_precool_entered' },
  });
  return { ofSector: pick(factor, air.zone), electricity };
}
