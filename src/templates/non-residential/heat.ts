import { t } from '../../core/text';
import {
  PEN_C_REC,
  PEN_F_LENGTH,
  PEN_F_PREF,
  PEN_F_PREF_POWER,
  PEN_F_REC,
} from '../../functions/be-pen/systems';
import { PEN_PARAMETER } from '../../functions/be-pen/uses';
import { UNDOCUMENTED_MULTI_SPLIT } from '../../methods/be-pen/preferred-generator';
import { annexX, pen } from '../../methods/be-pen/source';
import { PILOT_LIGHT } from '../../methods/be-pen/systems';
import type { Departures, Efficiencies, Generation } from '../dwelling/generators';
import type { Generators } from '../dwelling/generators/list';
import { call, f, iff, is, type Term } from '../kit';
import { countWhere, pick, sumWhere } from '../kit/by-number';
import { elseZero, numbered } from '../kit/columns';
import type { Building } from './building';
import { type Context, monthlyOf, named, oneOrZero } from './context';
import type { FullGeneratorData } from './data';
import type { Emitters, Gross } from './emitters';
import type { Factors } from './factors';
import type { Large } from './large-generators';

export interface Plant {
  generators: Generators<FullGeneratorData>;
  rated: Efficiencies;
  emitting: Emitters;
  gross: Gross;
}

/** The shares and the monthly efficiencies in which this method departs from that for dwellings. */
export function departures(
  context: Context,
  { parts, sizes }: Building,
  { generators, rated, emitting, gross }: Plant,
  large: Large,
) {
  const { sheets, edition, walloon, figures } = context;
  const { list, number, power } = generators;
  const { lead, backedBy } = rated.parallel.heating;
  const ofParts = sheets.generation.table(parts.list, {
    title: t('Demand profile of each part', 'Profil de demande de chaque partie'),
  });
  const generator = numbered(
    ofParts,
    t('Generator no.', 'N° du générateur'),
    pick(emitting.generator, parts.sector),
  );
  const constant = ofParts.calc({
    ...oneOrZero('Constant profile', 'Profil constant', '7.3.1'),
    formula: call(PEN_PARAMETER, { use: parts.use, parameter: 'steady' }),
  });
  const table = sheets.generation.table(list, {
    title: t('Demand profiles and VRF systems', 'Profils de demande et systèmes VRF'),
  });
  const steadyArea = f`SUMPRODUCT(--(${generator.all}=${number}),${constant.all},${sizes.area.all})`;
  const steady = table.calc({
    ...oneOrZero('Mostly constant profile', 'Profil surtout constant', '7.3.1'),
    formula: f`IF(${steadyArea}>${sumWhere(generator, number, sizes.area)}-${steadyArea},1,0)`,
  });
  const recovers = f`AND(${large.recovers},${countWhere(generator, lead)}>0)`;
  const c_rec = table.calc({
    ...named('VRF: constant of simultaneity', 'VRF : constante de simultanéité', 'C_rec'),
    formula: call(PEN_C_REC, {
      uses: parts.use.all,
      areas: sizes.area.all,
      groups: generator.all,
      group: lead,
    }),
    when: recovers,
  });
  const pipes = table.calc({
    ...named('VRF: factor for pipe length', 'VRF : facteur de longueur', 'f_length'),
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
    ...named('VRF: factor for heat recovery', 'VRF : facteur de récupération de chaleur', 'f_rec'),
    formula: call(PEN_F_REC, { q_heat: served('heating'), q_cool: served('cooling'), c_rec, edition }),
    when: recovers,
    otherwise: f`1`,
  });
  const byPower = (preferred: 'heat pump' | 'other') =>
    call(PEN_F_PREF_POWER, { preferred, p_pref: power, p_npref: backedBy });
  const share: Departures['share'] = (x_m, { modulating, ...control }) =>
    iff(
      f`OR(${walloon},${is(generators.type, 'cogeneration')})`,
      call(PEN_F_PREF, { x_m, ...control, steady, large_store: modulating }),
      iff(
        is(generators.type, 'electric heat pump', 'gas heat pump', 'gas engine heat pump'),
        byPower('heat pump'),
        byPower('other'),
      ),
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
  const tower = table.calc({
    ...named('Factor for a cooling tower', 'Facteur de la tour de refroidissement', 'f_ct'),
    ...large.tower,
  });
  const watts = figures.constant({
    ...named('A pilot light, by annex X', 'Une veilleuse, selon l’annexe X', 'P_pilot', 'W', annexX('8.5')),
    value: PILOT_LIGHT,
  });
  const pilot = table.calc({
    ...named('Pilot light, by annex X', 'Veilleuse, selon l’annexe X', 'P_pilot', 'W'),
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
      final: perMJ(
        'Final energy for each MJ asked of a main generator, for absorption machines',
        'Énergie finale par MJ demandé à un générateur principal, pour les machines à absorption',
        final.heating.all,
      ),
      primary: perMJ(
        'Primary energy for each MJ asked of a main generator, for absorption machines',
        'Énergie primaire par MJ demandé à un générateur principal, pour les machines à absorption',
        f`${factor.all},${final.heating.all}`,
      ),
    },
    heating: primary('heating'),
    water: primary('water'),
    towers: f`MAX(0,SUMPRODUCT(${tower.all},${supplied.heating.all})-SUMPRODUCT(${tower.all},${final.heating.all}))/${kWh}`,
    pilots: f`SUMPRODUCT(${factor.all},${pilot.all})*${length}`,
  };
}
