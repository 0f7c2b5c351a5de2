import { t, type Text } from '../../core/text';
import { M_ZONE, R_MECH, R_NAT_EXHAUST, R_NAT_SUPPLY } from '../../functions/be-per/multiplier';
import type { InletClass, Setting, System } from '../../methods/be-per/multiplier';
import { per } from '../../methods/be-per/source';
import { call, f, type Formula, iff, is, type List, maybe, type Term } from '../kit';
import type { Context } from './context';

interface SideData {
  required?: number;
  setting?: Setting;
  measured?: number;
  leak?: number;
}

export interface FlowData {
  inlets?: InletClass;
  supply?: SideData;
  extract?: SideData;
}

export const FAN_METHODS = {
  'flat rate': { fr: 'forfait', nl: 'forfait' },
  installed: { fr: 'installée', nl: 'geïnstalleerd' },
  measured: { fr: 'mesurée', nl: 'gemeten' },
};

const SIDES = {
  supply: {
    mechanical: ['B', 'D'],
    subscript: 'supply',
    required: t('Required supply flow', 'Débit d’alimentation exigé'),
    setting: t(
      'Supply in each room, against its requirement',
      'Insufflation de chaque local, face à son exigence',
    ),
    measured: t('Measured supply', 'Insufflation mesurée'),
    leak: t('Supply ducts’ leaks, if measured', 'Fuites des conduits d’insufflation, si mesurées'),
  },
  extract: {
    mechanical: ['C', 'D'],
    subscript: 'extr',
    required: t('Required extract flow', 'Débit d’évacuation exigé'),
    setting: t(
      'Extract in each room, against its requirement',
      'Extraction de chaque local, face à son exigence',
    ),
    measured: t('Measured extract', 'Extraction mesurée'),
    leak: t('Extract ducts’ leaks, if measured', 'Fuites des conduits d’évacuation, si mesurées'),
  },
} as const;

export const MULTIPLIER = {
  label: t('Multiplier', 'Facteur multiplicateur'),
  symbol: 'm',
  clause: per('7.8.6'),
};

interface Asked {
  system: Term<System>;
  detailed: Term;
  fanMethod: Term<keyof typeof FAN_METHODS>;
}

/** The flows of annex B, which fan methods 2 and 3 need as well, and the multiplier that follows from them. */
export function annexB<Item extends FlowData>(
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
      symbol: `V_req,${labels.subscript}`,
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
      symbol: `V_meas,${labels.subscript}`,
      accepts: R_MECH.args.measured,
      when: needed,
      value: (item) => item[key]?.measured,
    });
    const leak = leaks.input({
      label: labels.leak,
      symbol: `V_leak,${labels.subscript}`,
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
    label: t('Class of the air inlets', 'Classe des ouvertures d’alimentation'),
    accepts: R_NAT_SUPPLY.args.inlet_class,
    default: 'P0',
    when: f`AND(${detailed},${is(system, 'A', 'C')})`,
    value: (item) => item.inlets,
  });
  const outlets = leaks.input({
    label: t(
      'Correction for self-regulating outlets, if known',
      'Correction des bouches autoréglables, si connue',
    ),
    symbol: 'r_nat.exh',
    accepts: R_NAT_EXHAUST.args.r_outlets,
    optional: true,
    when: f`AND(${detailed},${is(system, 'A', 'B')})`,
  });
  const correction = (label: Text, symbol: string, formula: Formula) =>
    leaks.calc({ label, symbol, clause: per('B.1'), formula, when: detailed });
  const corrections = {
    r_supply: correction(
      t('Supply correction', 'Correction, alimentation'),
      'r_supply',
      supply.correction(call(R_NAT_SUPPLY, { inlet_class: inlets })),
    ),
    r_extract: correction(
      t('Extract correction', 'Correction, évacuation'),
      'r_extr',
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
