import { t } from '../../core/text';
import { PEN_F_TOWER } from '../../functions/be-pen/chillers';
import {
  PEN_C_REC,
  PEN_F_LENGTH,
  PEN_F_PREF,
  PEN_F_PREF_POWER,
  PEN_F_REC,
} from '../../functions/be-pen/systems';
import { PEN_PARAMETER } from '../../functions/be-pen/uses';
import type { Tower } from '../../methods/be-pen/chillers';
import { UNDOCUMENTED_MULTI_SPLIT } from '../../methods/be-pen/preferred-generator';
import { annexX, pen } from '../../methods/be-pen/source';
import { PILOT_LIGHT } from '../../methods/be-pen/systems';
import type { Departures, Efficiencies, Generation } from '../dwelling/generators';
import type { Generators } from '../dwelling/generators/list';
import { call, f, iff, is, type Term } from '../kit';
import { countWhere, pick, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, numbered } from '../kit/columns';
import type { Building } from './building';
import { type Context, monthlyOf, named } from './context';
import type { FullGeneratorData } from './data';
import type { Emitters, Gross } from './emitters';
import type { Factors } from './factors';

export interface LargeGeneratorData {
  multiSplit?: keyof typeof MULTI_SPLIT;
  undocumented?: boolean;
  pipeLength?: number;
  tower?: Tower;
  towerTemperature?: number;
  pilotLight?: boolean;
}

const MULTI_SPLIT = {
  no: { fr: 'non', nl: 'nee' },
  'multi-split': { fr: 'multi-split', nl: 'multisplit' },
  VRF: { fr: 'VRF', nl: 'VRF' },
  'VRF with recovery': { fr: 'VRF à récupération', nl: 'VRF met terugwinning' },
};

export interface Plant {
  generators: Generators<FullGeneratorData>;
  rated: Efficiencies;
  emitting: Emitters;
  gross: Gross;
}

/** What only the generators of non-residential units are asked. */
export function largeGenerators({ sheets, walloon, byAnnexX }: Context, generators: Plant['generators']) {
  const table = sheets.heatPumps.table(generators.list, {
    title: t(
      'Multi-split systems, cooling towers and pilot lights',
      'Systèmes multi-split, tours de refroidissement et veilleuses',
    ),
  });
  const ask = asker(table);
  const electric = generators.heats('electric heat pump');
  const kind = ask('multiSplit', {
    ...named('Multi-split', 'Multi-split'),
    clause: pen('7.5.1'),
    accepts: { choices: MULTI_SPLIT },
    default: 'no',
    when: electric,
  });
  const split = f`AND(${electric},NOT(${is(kind, 'no')}),${walloon})`;
  const vrf = f`AND(${electric},${is(kind, 'VRF', 'VRF with recovery')})`;
  const undocumented = ask('undocumented', {
    ...NO_BY_DEFAULT,
    ...named(
      'Since 2018, 12 kW to 1 MW, data for other combinations only',
      'Dès 2018, 12 kW à 1 MW, données d’autres combinaisons seules',
    ),
    when: split,
    width: 20,
  });
  const length = ask('pipeLength', {
    ...named('Longest VRF pipe, if known', 'Plus longue conduite VRF, si connue', 'l_vrf'),
    accepts: PEN_F_LENGTH.args.length,
    optional: true,
    when: vrf,
  });
  const mayHaveTower = f`AND(${generators.heats('electric heat pump', 'gas heat pump', 'gas engine heat pump')},${walloon})`;
  const tower = ask('tower', {
    ...named('Tower as its source, if any', 'Tour comme source, s’il y en a'),
    clause: pen('8.5.2.3'),
    accepts: PEN_F_TOWER.args.tower,
    optional: true,
    when: mayHaveTower,
  });
  const hasTower = f`AND(${mayHaveTower},${tower}<>"")`;
  const theta_co = ask('towerTemperature', {
    ...named('Its water', 'Son eau', 'θ_co'),
    accepts: PEN_F_TOWER.args.theta_co,
    default: 30,
    when: hasTower,
  });
  const burns = f`AND(${byAnnexX},${generators.heats('condensing boiler', 'non-condensing boiler', 'warm-air generator', 'gas heat pump', 'gas engine heat pump', 'cogeneration')})`;
  const pilot = ask('pilotLight', {
    ...NO_BY_DEFAULT,
    ...named('Pilot light', 'Veilleuse'),
    clause: annexX('8.5'),
    when: burns,
  });
  return {
    vrf,
    length,
    flat: f`AND(${split},${isYes(undocumented)})`,
    recovers: f`AND(${vrf},OR(${byAnnexX},${is(kind, 'VRF with recovery')}))`,
    tower: { formula: call(PEN_F_TOWER, { tower, theta_co }), ...elseZero(hasTower) },
    pilot: f`AND(${burns},${isYes(pilot)})`,
  };
}

export type Large = ReturnType<typeof largeGenerators>;

/** The shares and the monthly efficiencies in which this method departs from that for dwellings. */
export function departures(
  context: Context,
  { parts, sizes }: Building,
  { generators, rated, emitting, gross }: Plant,
  large: Large,
) {
  const { sheets, edition, byAnnexX, figures } = context;
  const { list, number, power } = generators;
  const { lead, backedBy } = rated.parallel.heating;
  const ofParts = sheets.generation.table(parts.list, {
    title: t('Profile of each part', 'Profil de chaque partie'),
  });
  const generator = numbered(
    ofParts,
    t('Generator no.', 'N° du générateur'),
    pick(emitting.generator, parts.sector),
  );
  const constant = ofParts.calc({
    ...named('Constant profile (1 or 0)', 'Profil constant (1 ou 0)', '', '', pen('7.3.1')),
    formula: call(PEN_PARAMETER, { use: parts.use, parameter: 'steady' }),
    decimals: 0,
  });
  const table = sheets.generation.table(list, {
    title: t('Profiles and VRF systems', 'Profils et systèmes VRF'),
  });
  const steadyArea = f`SUMPRODUCT(--(${generator.all}=${number}),${constant.all},${sizes.area.all})`;
  const steady = table.calc({
    ...named('Mostly constant (1 or 0)', 'Surtout constant (1 ou 0)', '', '', pen('7.3.1')),
    formula: f`IF(${steadyArea}>${sumWhere(generator, number, sizes.area)}-${steadyArea},1,0)`,
    decimals: 0,
  });
  const recovers = f`AND(${large.recovers},${countWhere(generator, lead)}>0)`;
  const c_rec = table.calc({
    ...named('Simultaneity', 'Simultanéité', 'C_rec'),
    formula: call(PEN_C_REC, {
      uses: parts.use.all,
      areas: sizes.area.all,
      groups: generator.all,
      group: lead,
    }),
    when: recovers,
  });
  const pipes = table.calc({
    ...named('VRF pipes', 'Conduites VRF', 'f_length'),
    formula: call(PEN_F_LENGTH, { balance: 'heating', length: large.length, edition }),
    when: large.vrf,
    otherwise: f`1`,
  });
  const flat = figures.constant({
    ...named(
      'Efficiency of an undocumented multi-split',
      'Rendement d’un multi-split non documenté',
      'η_gen,heat',
      '',
      pen('7.5.1', 'Eq. 411'),
    ),
    value: UNDOCUMENTED_MULTI_SPLIT,
  });
  const efficiency = table.calc({
    ...named('Efficiency before f_rec', 'Rendement avant f_rec', 'η_gen,heat', '', pen('7.5.1')),
    formula: iff(large.flat, f`${flat}*${pipes}`, f`${rated.heating}*${pipes}`),
    ...elseZero(generators.uses.heating.served),
  });
  const served = (season: 'heating' | 'cooling') => sumWhere(emitting.generator, lead, gross[season]);
  const recovery = monthlyOf(
    sheets.generation,
    list,
  )({
    ...named('Heat recovery', 'Récupération de chaleur', 'f_rec'),
    formula: call(PEN_F_REC, { q_heat: served('heating'), q_cool: served('cooling'), c_rec, edition }),
    when: recovers,
    otherwise: f`1`,
  });
  const byPower = (preferred: 'heat pump' | 'other') =>
    call(PEN_F_PREF_POWER, { preferred, p_pref: power, p_npref: backedBy });
  const share: Departures['share'] = (x_m, { modulating, ...control }) =>
    iff(
      f`AND(${byAnnexX},NOT(${is(generators.type, 'cogeneration')}))`,
      iff(
        is(generators.type, 'electric heat pump', 'gas heat pump', 'gas engine heat pump'),
        byPower('heat pump'),
        byPower('other'),
      ),
      call(PEN_F_PREF, { x_m, ...control, steady, large_store: modulating }),
    );
  return { share, heatingEfficiency: f`(${efficiency}/${recovery})`, recovery };
}

/** The month's primary energy of the generators, what each MJ asked of a main one costs, and their further auxiliaries. */
export function heatEnergy(
  { sheets, byAnnexX, figures, kWh, length }: Context,
  { generators, rated }: Plant,
  generated: Generation,
  large: Large,
  factors: Factors,
) {
  const { list, number, carrier } = generators;
  const { final, demand, supplied } = generated;
  const table = sheets.generation.table(list, { title: t('Primary energy', 'Énergie primaire') });
  const factor = table.calc({
    ...named('Primary energy factor', 'Facteur d’énergie primaire', 'f_p', '', pen('10.3')),
    formula: iff(
      f`AND(${byAnnexX},NOT(${is(carrier, 'external heat')}))`,
      factors.inBrussels(carrier),
      rated.factors.primary,
    ),
    decimals: 2,
  });
  const tower = table.calc({ ...named('Its tower', 'Sa tour', 'f_ct'), ...large.tower });
  const watts = figures.constant({
    ...named('A pilot light, by annex X', 'Une veilleuse, selon l’annexe X', 'P_pilot', 'W', annexX('8.5')),
    value: PILOT_LIGHT,
  });
  const pilot = table.calc({
    ...named('Its pilot light', 'Sa veilleuse', 'P_pilot', 'W'),
    formula: watts,
    ...elseZero(large.pilot),
  });
  const monthly = monthlyOf(sheets.generation, list);
  const inGroup = f`--(${rated.parallel.heating.lead.all}=${number})`;
  const perMJ = (en: string, fr: string, used: Term) =>
    monthly({
      ...named(en, fr, '', '', pen('7.5.2', 'Table 50')),
      formula: f`SUMPRODUCT(${inGroup},${used})/${demand.heating}`,
      when: f`${demand.heating}>0`,
      otherwise: f`1`,
    });
  const primary = (use: 'heating' | 'water') => f`SUMPRODUCT(${factor.all},${final[use].all})`;
  return {
    perMJ: {
      final: perMJ('Final energy for each MJ asked', 'Énergie finale par MJ demandé', final.heating.all),
      primary: perMJ(
        'Primary energy for each MJ asked',
        'Énergie primaire par MJ demandé',
        f`${factor.all},${final.heating.all}`,
      ),
    },
    heating: primary('heating'),
    water: primary('water'),
    towers: f`MAX(0,SUMPRODUCT(${tower.all},${supplied.heating.all})-SUMPRODUCT(${tower.all},${final.heating.all}))/${kWh}`,
    pilots: f`SUMPRODUCT(${factor.all},${pilot.all})*${length}`,
  };
}
