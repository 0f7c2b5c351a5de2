import { t } from '../../../core/text';
import { BRU_ETA_GEN_COMBI } from '../../../functions/be-brussels/combilus';
import { FRACTION } from '../../../functions/measures';
import { combilus } from '../../../methods/be-brussels/source';
import { per } from '../../../methods/be-per/source';
import { type Book, call, dash, f, iff, type Term } from '../../kit';
import { LINKS } from '../links';
import { offer } from '../shared';
import type { Balance, Served } from './balance';
import { type GenerationData, GENERATORS_SHEET, otherGenerators, preferred } from './generators';

export function generation(book: Book, served: Served, needs: Balance, data?: GenerationData) {
  const { loop, heating, water } = served;
  const { efficiencies, factor, waterShare, tank, heaters } = preferred(
    book.sheet(GENERATORS_SHEET).form(),
    served,
    data,
  );
  const months = book.sheet({ name: t('Final energy', 'Énergie finale') }).months();
  months.section(t('Shares and efficiency', 'Parts et rendement'));
  const optional = { accepts: FRACTION, optional: true };
  const entered = months.input({
    ...optional,
    label: t(
      'Preferred generator’s share of heating, if not all',
      'Part du générateur préférentiel dans le chauffage, si ce n’est pas tout',
    ),
    clause: per('10.2.2'),
    name: 'Generator_heat_share',
    values: data?.shares,
  });
  const solarHeat = months.input({
    ...optional,
    label: t('Solar share of heating, if any', 'Part solaire du chauffage, s’il y en a'),
    symbol: 'f_as,heat',
    clause: per('10.4'),
    name: 'Solar_heat_share',
  });
  const solarWater = months.input({
    ...optional,
    label: t('Solar share of hot water, if any', 'Part solaire de l’eau chaude, s’il y en a'),
    symbol: 'f_as,water',
    clause: per('10.4'),
    name: 'Solar_water_share',
  });
  const share = months.calc({
    label: t('Preferred share of heating', 'Part préférentielle du chauffage'),
    symbol: 'f_heat,pref',
    formula: iff(entered.isEmpty, f`1`, entered),
  });
  const energy = { unit: 'MJ', year: true };
  const tankLoss = months.calc({
    ...energy,
    label: t('Loss of the tank before the loop', 'Perte du ballon en amont de la boucle'),
    clause: per('10.3.3.4.1', 'Eq. 259'),
    when: loop.isRated,
    formula: f`${tank}*${water.length}`,
    otherwise: f`0`,
  });
  const efficiencyOf = (given: Record<'eta_heat' | 'eta_water', Term>) =>
    call(BRU_ETA_GEN_COMBI, {
      q_heat: needs.allHeating,
      q_water: needs.allWater,
      ...given,
      rated: loop.rated,
      q_tank: tankLoss,
      edition: loop.edition,
    });
  const efficiency = months.calc({
    label: t('Efficiency of the preferred generator', 'Rendement du générateur préférentiel'),
    symbol: 'η_gen,combi',
    result: true,
    formula: efficiencyOf(efficiencies),
  });
  offer(book, LINKS.generationMonths, efficiency.months);
  const rest = otherGenerators(
    book,
    efficiencyOf,
    f`OR(${waterShare}<1,MIN(${entered.months},1)<1)`,
    data?.others,
  );

  const stopped = f`AND(${loop.stops},${heating.need}=0)`;
  const toWater = f`(1-N(${solarWater}))*${needs.grossWater}`;
  months.section(t('Energy of this unit', 'Énergie de cette unité'));
  const heat = months.calc({
    ...energy,
    label: t('Heating supplied by the generators', 'Chauffage fourni par les générateurs'),
    clause: combilus('2.1'),
    formula: f`(1-N(${solarHeat}))*${needs.grossHeating}`,
  });
  const hot = months.calc({
    ...energy,
    label: t('Hot water supplied by the generators', 'Eau chaude fournie par les générateurs'),
    clause: combilus('2.2.1'),
    formula: iff(stopped, f`0`, toWater),
  });
  const primaryFor = (supplied: Term, part: Term) =>
    f`${supplied}*(${part}*${factor}/${efficiency}+(1-${part})*${rest.primary})`;
  const result = { ...energy, result: true };
  const finalHeat = months.calc({
    ...result,
    label: t('Final energy for heating', 'Énergie finale pour le chauffage'),
    symbol: 'Q_heat,final',
    clause: combilus('2.1', 'Eq. 9, 10'),
    name: 'Bru_Q_heat_final',
    formula: f`${heat}*(${share}/${efficiency}+(1-${share})*${rest.final})`,
  });
  const finalWater = months.calc({
    ...result,
    label: t(
      'Final energy for hot water, through the loop',
      'Énergie finale pour l’eau chaude, par la boucle',
    ),
    symbol: 'Q_water,final',
    clause: combilus('2.2.1', 'Eq. 11-14, 60, 61'),
    name: 'Bru_Q_water_final',
    formula: f`${hot}*(${waterShare}/${efficiency}+(1-${waterShare})*${rest.final})`,
  });
  const electric = months.calc({
    ...result,
    label: t('Electricity for hot water in summer', 'Électricité pour l’eau chaude en été'),
    clause: combilus('2.2.2', 'Eq. 28, 29, 62'),
    name: 'Bru_Q_water_electric',
    formula: iff(stopped, f`${toWater}/${heaters.efficiency}`, f`0`),
  });
  const throughLoop = f`${primaryFor(heat, share)}+${primaryFor(hot, waterShare)}`;
  const total = months.calc({
    ...result,
    label: t('Primary energy, heating and hot water', 'Énergie primaire, chauffage et eau chaude'),
    symbol: 'E_p',
    clause: combilus('3'),
    name: 'Bru_E_p_combilus',
    formula: iff(stopped, f`${throughLoop}+${heaters.factor}*${electric}`, throughLoop),
  });

  /** The one efficiency that gives the preferred generator the same yearly consumption. */
  const weighted = (weights: Term) =>
    iff(
      f`SUMPRODUCT(${weights})>0`,
      f`SUMPRODUCT(${weights})/SUMPRODUCT(${weights}/${efficiency.months})`,
      dash,
    );
  return {
    finalHeat,
    finalWater,
    electric,
    total,
    heatEfficiency: weighted(f`${heat.months}*${share.months}`),
    waterEfficiency: weighted(hot.months),
  };
}
