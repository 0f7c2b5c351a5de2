import { t } from '../../core/text';
import {
  PEN_F_ABSORBENT,
  PEN_F_CONDENSER,
  PEN_F_FREE,
  PEN_F_FREE_AUX,
  PEN_F_PL,
  PEN_F_THETA,
  PEN_THETA_CO,
} from '../../functions/be-pen/chillers';
import { PEN_F_LENGTH, PEN_F_PREF_POWER } from '../../functions/be-pen/systems';
import { NOTIONAL_EFFICIENCY } from '../../methods/be-pen/chillers';
import { pen } from '../../methods/be-pen/source';
import { call, type ColumnTerm, f, given, iff, type List, maybe, MONTH } from '../kit';
import { pick, sumWhere } from '../kit/by-number';
import { elseZero } from '../kit/columns';
import type { ChillerDetails } from './chiller-details';
import type { Chillers } from './chillers';
import { type Context, monthlyOf, named, YEARLY } from './context';
import type { FullSectorData } from './data';
import type { Factors } from './factors';

export const FINAL_COOLING = named(
  'Final energy for cooling',
  'Énergie finale de refroidissement',
  'Q_cool,final',
  'MJ',
  pen('7.2.2'),
);

/** The sectors, and two of their columns. */
type Cooled = Record<'chiller' | 'gross', ColumnTerm> & { list: List<FullSectorData> };

/** The cold that each generator gives, with and without its machine, and the heat that this takes from a heat generator. */
export function coldSupplied(
  { sheets }: Context,
  chillers: Chillers,
  details: ChillerDetails,
  sectors: Cooled,
) {
  const { list, steps, lead, power, number } = chillers;
  const together = steps.calc({
    ...named('Output of main and back-up', 'Puissance du principal et de l’appoint', 'ΣP', 'kW'),
    formula: sumWhere(lead, lead, power),
  });
  const main = pick(power, lead);
  const preferred = steps.calc({
    ...named('Share of the main one', 'Part du principal', 'f_cool,pref'),
    formula: call(PEN_F_PREF_POWER, { preferred: 'cooling', p_pref: main, p_npref: f`${together}-${main}` }),
    decimals: 2,
  });
  const monthly = monthlyOf(sheets.cold, list);
  const asked = sumWhere(sectors.chiller, lead, sectors.gross);
  const cold = monthly({
    ...named('Cold supplied', 'Froid fourni', 'Q', 'MJ', pen('7.2.2')),
    formula: f`IF(${lead}=${number},${preferred},1-${preferred})*${asked}`,
    year: true,
  });
  const { machine, free, sizing, lift } = details;
  const share = call(PEN_F_FREE, { month: MONTH, free, theta_ev: lift.theta_ev, sizing });
  const made = monthly({
    ...named(
      'Cold supplied without free-chilling',
      'Froid fourni hors free-chilling',
      'Q·(1−f_free)',
      'MJ',
      pen('7.4'),
    ),
    formula: f`${cold}*(1-${share})`,
    ...elseZero(machine),
    year: true,
  });
  const heat = monthly({
    ...named(
      'Heat that an absorption machine takes from a heat generator',
      'Chaleur qu’une machine à absorption demande à un générateur',
      'Q/EER',
      'MJ',
      pen('7.3.1', 'Eq. 307'),
    ),
    formula: f`${made}/${details.eer}`,
    ...elseZero(f`AND(${details.absorbs},NOT(${details.direct}))`),
    year: true,
  });
  return { cold, made, heat, together };
}

export type ColdSupplied = ReturnType<typeof coldSupplied>;

export interface HeatSide {
  /** Columns of the heat generators: f_rec, and the final and the primary energy for each MJ asked. */
  recovery: ColumnTerm;
  final: ColumnTerm;
  primary: ColumnTerm;
}

/** The month's final and primary energy for cooling, real or notional, and the electricity of its auxiliaries. */
export function coldEnergy(
  context: Context,
  chillers: Chillers,
  details: ChillerDetails,
  from: { supplied: ColdSupplied; sectors: Cooled; heatSide: HeatSide; factors: Factors },
) {
  const { sheets, edition, figures, kWh } = context;
  const {
    supplied: { cold, made, heat },
    sectors,
    heatSide,
    factors,
  } = from;
  const { machine, compresses, absorbs, direct, vrf, eer, generator, rejection, detailed, lift } = details;
  const table = sheets.cold.table(chillers.list, {
    title: t('Efficiency and auxiliaries', 'Rendement et auxiliaires'),
  });
  const partLoad = table.calc({
    ...named('Factor for part load', 'Facteur de charge partielle', 'f_PL'),
    formula: call(PEN_F_PL, { eer, seer: details.seer, edition }),
    when: compresses,
  });
  const pipes = table.calc({
    ...named('VRF: factor for pipe length', 'VRF : facteur de longueur', 'f_length'),
    formula: call(PEN_F_LENGTH, { balance: 'cooling', length: details.length, edition }),
    when: vrf,
    otherwise: f`1`,
  });
  const absorbent = table.calc({
    ...named('Absorbent pump, for each MJ of cold', 'Circulateur de l’absorbant, par MJ de froid', 'w_int'),
    formula: call(PEN_F_ABSORBENT, { power: chillers.power, detailed }),
    ...elseZero(absorbs),
  });
  const freely = table.calc({
    ...named(
      'Free-chilling auxiliaries, for each MJ of cold',
      'Auxiliaires du free-chilling, par MJ de froid',
      'w_free',
    ),
    formula: call(PEN_F_FREE_AUX, { free: details.free, theta_ev: maybe(lift.theta_ev) }),
  });
  const factor = table.calc({
    ...named('Primary energy factor', 'Facteur d’énergie primaire', 'f_p', '', pen('10.3')),
    formula: iff(direct, factors.of(details.fuel), factors.electricity),
    decimals: 2,
  });

  const monthly = monthlyOf(sheets.cold, chillers.list);
  const theta_co = monthly({
    ...named('Temperature of the condenser', 'Température du condenseur', 'θ_co'),
    formula: iff(
      given(details.condenser),
      details.condenser,
      call(PEN_THETA_CO, { month: MONTH, rejection }),
    ),
    when: machine,
  });
  const lifted = monthly({
    ...named('Temperature factor', 'Facteur de température', 'f_θ'),
    formula: call(PEN_F_THETA, { ...lift, theta_co }),
    when: compresses,
  });
  const compressing = f`${eer}*${pipes}/(${partLoad}*${lifted})`;
  const efficiency = monthly({
    ...named('Generation efficiency', 'Rendement de production', 'η_gen,cool', '', pen('7.5.2', 'Table 50')),
    formula: iff(
      absorbs,
      iff(direct, eer, f`${eer}/${pick(heatSide.final, generator)}`),
      iff(
        given(details.entered),
        details.entered,
        iff(vrf, f`${compressing}/${pick(heatSide.recovery, generator)}`, compressing),
      ),
    ),
    when: machine,
  });
  const final = monthly({
    ...FINAL_COOLING,
    formula: f`${made}/${efficiency}`,
    ...elseZero(machine),
    ...YEARLY,
  });
  const primary = monthly({
    ...named('Primary energy', 'Énergie primaire', 'E_p,cool', 'MJ', pen('10.3')),
    formula: iff(f`${heat}>0`, f`${heat}*${pick(heatSide.primary, generator)}`, f`${factor}*${final}`),
    ...YEARLY,
  });
  const condensing = monthly({
    ...named(
      'Condenser’s pumps and fans, for each MJ rejected',
      'Pompes et ventilateurs du condenseur, par MJ évacué',
      'w',
    ),
    formula: call(PEN_F_CONDENSER, { rejection, theta_co, detailed }),
    when: machine,
  });
  const auxiliary = monthly({
    ...named('Electricity of its auxiliaries', 'Électricité de ses auxiliaires', 'W_aux', 'kWh', pen('8.3')),
    formula: iff(
      machine,
      f`(${condensing}*(${made}+${final})+${absorbent}*${made}+${freely}*(${cold}-${made}))/${kWh}`,
      f`${freely}*${cold}/${kWh}`,
    ),
    decimals: 1,
    ...YEARLY,
  });
  const notional = figures.constant({
    ...named(
      'Efficiency of notional cooling',
      'Rendement du refroidissement fictif',
      'η_gen,cool',
      '',
      pen('7.5.2'),
    ),
    value: NOTIONAL_EFFICIENCY,
  });
  const title = t('Sectors without a cold generator', 'Secteurs sans générateur de froid');
  const uncooled = sheets.cold.table(sectors.list, { title }).monthly({
    ...FINAL_COOLING,
    label: t('Final energy for notional cooling', 'Énergie finale du refroidissement fictif'),
    formula: f`${sectors.gross}/${notional}`,
    ...elseZero(f`${sectors.chiller}=0`),
    ...YEARLY,
  }).total;
  return {
    final: f`${final.total}+${uncooled}`,
    primary: f`${primary.total}+${factors.electricity}*${uncooled}`,
    /** The part of both that the heat generators have counted. */
    byHeat: {
      final: f`SUMPRODUCT(--(${heat.all}>0),${final.all})`,
      primary: f`SUMPRODUCT(--(${heat.all}>0),${primary.all})`,
    },
    auxiliary: auxiliary.total,
  };
}
