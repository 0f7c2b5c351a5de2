import { t, type Text } from '../../core/text';
import { M_ZONE, R_MECH, R_NAT_EXHAUST, R_NAT_SUPPLY } from '../../functions/be-per/multiplier';
import { HV_FREE, V_HYG } from '../../functions/be-per/ventilation';
import type { Balance } from '../../methods/be-per/balances';
import type { InletClass, Setting, System } from '../../methods/be-per/multiplier';
import { per } from '../../methods/be-per/source';
import {
  type Airing,
  DEFAULT_MULTIPLIER,
  DEFAULT_REDUCTION,
  DEFAULT_SUMMER_MULTIPLIER,
} from '../../methods/be-per/ventilation';
import { leakage } from '../heating/ventilation';
import { call, cases, type ColumnTerm, f, type Formula, iff, is, type List, maybe, type Term } from '../kit';
import { firstTable, type Named, register } from '../kit/by-number';
import { asker } from '../kit/columns';
import type { Context } from './context';
import { inBalances, ofBalance } from './shared';

interface SideData {
  required?: number;
  setting?: Setting;
  measured?: number;
  leak?: number;
}

export interface ZoneData extends Named {
  system?: System;
  quality?: keyof typeof QUALITIES;
  multiplier?: number;
  reduction?: Partial<Record<Balance, number>>;
  inlets?: InletClass;
  supply?: SideData;
  extract?: SideData;
}

export interface AirData {
  v50?: number;
  airing?: Airing;
  fanMethod?: keyof typeof FAN_METHODS;
}

const QUALITIES = {
  default: { fr: 'par défaut', nl: 'standaard' },
  'annex B': { fr: 'annexe B', nl: 'bijlage B' },
  entered: { fr: 'saisi', nl: 'ingevoerd' },
};

const FAN_METHODS = {
  'flat rate': { fr: 'forfait', nl: 'forfait' },
  installed: { fr: 'installée', nl: 'geïnstalleerd' },
  measured: { fr: 'mesurée', nl: 'gemeten' },
};

const SIDES = {
  supply: {
    mechanical: ['B', 'D'],
    required: t('Required supply', 'Alimentation exigée'),
    setting: t('Rooms’ supply flows', 'Débits insufflés par local'),
    measured: t('Measured supply', 'Insufflation mesurée'),
    leak: t('Supply ducts’ leaks, if measured', 'Fuites d’insufflation, si mesurées'),
  },
  extract: {
    mechanical: ['C', 'D'],
    required: t('Required extract', 'Évacuation exigée'),
    setting: t('Rooms’ extract flows', 'Débits extraits par local'),
    measured: t('Measured extract', 'Extraction mesurée'),
    leak: t('Extract ducts’ leaks, if measured', 'Fuites d’évacuation, si mesurées'),
  },
} as const;

export const MULTIPLIER = {
  label: t('Multiplier', 'Facteur multiplicateur'),
  symbol: 'm',
  clause: per('7.8.6'),
};

function wholeDwelling({ sheets }: Context, data?: AirData) {
  const form = sheets.ventilation.form();
  const v50 = leakage(form, data?.v50);
  const airing = form.input({
    label: t('Potential for airing through windows', 'Potentiel de ventilation intensive'),
    clause: per('7.8.9'),
    name: 'Airing',
    accepts: HV_FREE.args.airing,
    default: 'none',
    value: data?.airing,
  });
  const fanMethod = form.input({
    label: t('Fan power: method 1, 2 or 3', 'Puissance des ventilateurs : méthode 1, 2 ou 3'),
    clause: per('11.2.1'),
    name: 'Fan_method',
    accepts: { choices: FAN_METHODS },
    default: 'flat rate',
    value: data?.fanMethod,
  });
  return { v50, airing, fanMethod };
}

interface Asked {
  system: Term<System>;
  detailed: Term;
  fanMethod: Term<keyof typeof FAN_METHODS>;
}

/** The flows of annex B, which fan methods 2 and 3 need as well, and the multiplier that follows from them. */
function annexB<Item extends ZoneData>(
  { sheets }: Context,
  list: List<Item>,
  { system, detailed, fanMethod }: Asked,
) {
  const flows = sheets.ventilationDetails.table(list, {
    title: t('Required and measured flows', 'Débits exigés et mesurés'),
  });
  const leaks = sheets.ventilationDetails.table(list, {
    title: t('Multiplier by annex B', 'Facteur multiplicateur selon l’annexe B'),
  });
  const forFans = f`NOT(OR(${is(fanMethod, 'flat rate')},${is(system, 'A')}))`;
  const side = (key: keyof typeof SIDES) => {
    const labels = SIDES[key];
    const mechanical = is(system, ...labels.mechanical);
    const when = f`AND(${detailed},${mechanical})`;
    const required = flows.input({
      label: labels.required,
      symbol: 'V_req',
      accepts: R_MECH.args.required,
      when: f`OR(${detailed},${forFans})`,
      value: (item) => item[key]?.required,
    });
    const setting = flows.input({
      label: labels.setting,
      clause: per('B.1.2.1'),
      accepts: R_MECH.args.setting,
      default: 'not measured',
      when,
      value: (item) => item[key]?.setting,
    });
    const needed = f`AND(${mechanical},OR(${is(fanMethod, 'measured')},AND(${detailed},${is(setting, 'some over 120 %')})))`;
    const measured = flows.input({
      label: labels.measured,
      symbol: 'V_meas',
      accepts: R_MECH.args.measured,
      when: needed,
      value: (item) => item[key]?.measured,
    });
    const leak = leaks.input({
      label: labels.leak,
      symbol: 'V_leak',
      accepts: R_MECH.args.leak,
      optional: true,
      when: key === 'supply' ? when : detailed,
      value: (item) => item[key]?.leak,
    });
    const correction = (natural: Formula) =>
      iff(mechanical, call(R_MECH, { required, setting, measured: maybe(measured), leak }), natural);
    return { required, measured, leak, correction };
  };
  const [supply, extract] = [side('supply'), side('extract')];
  const inlets = leaks.input({
    label: t('Class of the air inlets', 'Classe des ouvertures'),
    accepts: R_NAT_SUPPLY.args.inlet_class,
    default: 'P0',
    when: f`AND(${detailed},${is(system, 'A', 'C')})`,
    value: (item) => item.inlets,
  });
  const outlets = leaks.input({
    label: t('Self-regulating outlets, if rated', 'Bouches autoréglables, si évaluées'),
    symbol: 'r_nat.exh',
    accepts: R_NAT_EXHAUST.args.r_outlets,
    optional: true,
    when: f`AND(${detailed},${is(system, 'A', 'B')})`,
  });
  const correction = (label: Text, formula: Formula) =>
    leaks.calc({ label, symbol: 'r', clause: per('B.1'), formula, when: detailed });
  const corrections = {
    r_supply: correction(
      t('Supply correction', 'Correction alimentation'),
      supply.correction(call(R_NAT_SUPPLY, { inlet_class: inlets })),
    ),
    r_extract: correction(
      t('Extract correction', 'Correction évacuation'),
      extract.correction(
        call(R_NAT_EXHAUST, { required: extract.required, leak: extract.leak, r_outlets: outlets }),
      ),
    ),
  };
  const required = { required_supply: supply.required, required_extract: extract.required };
  const m = leaks.calc({
    ...MULTIPLIER,
    clause: M_ZONE.clause,
    formula: call(M_ZONE, { system, ...corrections, ...required }),
    when: detailed,
  });
  return {
    m,
    forFans,
    required,
    measured: { measured_supply: maybe(supply.measured), measured_extract: maybe(extract.measured) },
  };
}

/** The ventilation zones, each with its system and the factors on its hygienic flow. */
export function ventilationZones<Item extends ZoneData>(context: Context, list: List<Item>, data?: AirData) {
  const { sheets } = context;
  const dwelling = wholeDwelling(context, data);
  const table = firstTable(
    sheets.ventilation,
    list,
    t('Zone', 'Zone'),
    t(
      'Ventilation zones: one for each separate system',
      'Zones de ventilation : une par système indépendant',
    ),
  );
  const ask = asker<ZoneData>(table);
  const system = ask('system', {
    label: t('System', 'Système'),
    clause: per('5.3.2'),
    name: 'Ventilation_system',
    accepts: M_ZONE.args.system,
  });
  const quality = ask('quality', {
    label: t('Multiplier m for its quality', 'Facteur m de qualité'),
    clause: MULTIPLIER.clause,
    name: 'M_method',
    accepts: { choices: QUALITIES },
    default: 'default',
  });
  const entered = ask('multiplier', {
    ...MULTIPLIER,
    name: 'M_entered',
    accepts: V_HYG.args.m,
    when: is(quality, 'entered'),
  });
  const reduction = inBalances((balance) =>
    table.input({
      label: ofBalance(t('Demand control', 'Ventilation à la demande'), balance),
      symbol: 'f_reduc',
      name: `F_reduc_${{ heating: 'heat', overheating: 'overh', cooling: 'cool' }[balance]}`,
      accepts: V_HYG.args.f_reduc,
      default: DEFAULT_REDUCTION,
      value: (item) => item.reduction?.[balance],
    }),
  );
  const zones = register(table, list);
  const flows = annexB(context, list, {
    system,
    detailed: is(quality, 'annex B'),
    fanMethod: dwelling.fanMethod,
  });

  const figures = sheets.air.form();
  const byDefault = (label: Text, value: number) => figures.constant({ ...MULTIPLIER, label, value });
  const inWinter = byDefault(
    t('Default multiplier for heating', 'Facteur par défaut pour le chauffage'),
    DEFAULT_MULTIPLIER,
  );
  const inSummer = byDefault(
    t('Default multiplier in summer', 'Facteur par défaut en été'),
    DEFAULT_SUMMER_MULTIPLIER,
  );
  const steps = sheets.air.table(list, { title: t('Zones', 'Zones') });
  const flowFactor: Record<Balance, ColumnTerm> = inBalances((balance) => {
    const times = (m: Term) => f`${m}*${reduction[balance]}`;
    return steps.calc({
      label: ofBalance(t('Flow factor', 'Facteur de débit'), balance),
      symbol: 'm·f_reduc',
      clause: MULTIPLIER.clause,
      formula: cases(quality, {
        default: times(balance === 'heating' ? inWinter : inSummer),
        'annex B': times(flows.m),
        entered: times(entered),
      }),
    });
  });
  const heatingReduction = steps.calc({
    label: t('Demand control', 'Ventilation à la demande'),
    symbol: 'f_reduc',
    formula: reduction.heating,
  });
  return {
    ...zones,
    ...dwelling,
    ...flows,
    system,
    flowFactor,
    heatingReduction,
    figures,
    steps,
    unity: inSummer,
  };
}

export type Zones<Item extends ZoneData = ZoneData> = ReturnType<typeof ventilationZones<Item>>;
