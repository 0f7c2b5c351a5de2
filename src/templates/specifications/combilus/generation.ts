import { t, type Text } from '../../../core/text';
import { BRU_ETA_GEN_COMBI } from '../../../functions/be-brussels/combilus';
import { WATTS } from '../../../functions/be-per/shared-arguments';
import { FRACTION, POSITIVE_FRACTION } from '../../../functions/measures';
import { combilus } from '../../../methods/be-brussels/source';
import { per } from '../../../methods/be-per/source';
import { type Book, call, dash, f, type Form, iff, type Term } from '../../kit';
import { LINKS } from '../links';
import { asked, offer } from '../shared';
import type { Balance, Served } from './balance';

type GeneratorData = Record<'heating' | 'water' | 'factor', number>;

export interface GenerationData extends GeneratorData {
  tankLoss?: number;
  shares?: readonly number[];
  waterShare?: number;
  others?: (GeneratorData & { name: Text })[];
  heaters?: { efficiency: number; factor: number };
}

const FACTOR = { unit: '', above: 0, max: 10 };
const FACTOR_LABEL = t('Primary energy factor of its carrier', 'Facteur d’énergie primaire de son vecteur');

const GENERATORS_SHEET = {
  name: t('Loop generators', 'Générateurs de la boucle'),
  intro: t(
    'Take the efficiencies from §10.2.3 and §10.3.3 of PER. The Brussels primary energy factors are not at hand: enter them.',
    'Prenez les rendements aux §10.2.3 et §10.3.3 de la méthode PER. Les facteurs d’énergie primaire bruxellois ne sont pas disponibles : saisissez-les.',
  ),
};
const OTHERS_SHEET = {
  name: t('Other generators', 'Autres générateurs'),
  intro: t(
    'Only if the preferred generator does not supply everything. They divide the rest in proportion to their weights.',
    'Seulement si le générateur préférentiel ne fournit pas tout. Ils se partagent le reste en proportion de leur poids.',
  ),
};

function preferred(form: Form, { loop }: Served, data?: GenerationData) {
  const { args, clause } = BRU_ETA_GEN_COMBI;
  form.section(t('Preferred generator', 'Générateur préférentiel'));
  const efficiencies = {
    eta_heat: form.input({
      ...asked(args.eta_heat),
      symbol: 'η_gen,heat',
      clause,
      name: 'Generator_eta_heat',
      value: data?.heating,
    }),
    eta_water: form.input({
      ...asked(args.eta_water),
      symbol: 'η_gen,water',
      clause,
      name: 'Generator_eta_water',
      value: data?.water,
    }),
  };
  const factor = form.input({
    label: FACTOR_LABEL,
    symbol: 'f_p',
    clause: combilus('3'),
    name: 'Generator_f_p',
    accepts: FACTOR,
    value: data?.factor,
  });
  const waterShare = form.input({
    label: t('Its share of the hot water', 'Sa part de l’eau chaude'),
    symbol: 'f_water,pref',
    clause: per('10.3.2'),
    name: 'Generator_water_share',
    accepts: FRACTION,
    default: 1,
    value: data?.waterShare,
  });
  const tank = form.input({
    label: t(
      'Standing loss of a tank between generator and loop',
      'Pertes statiques d’un ballon entre générateur et boucle',
    ),
    symbol: 'S',
    clause: combilus('2.3', 'Eq. 65'),
    name: 'Central_tank_loss',
    accepts: WATTS,
    default: 0,
    when: loop.isRated,
    value: data?.tankLoss,
  });
  form.section(t('Electric heaters in the tanks, in summer', 'Résistances des ballons, en été'));
  const summer = { clause: combilus('2.2.2'), when: loop.stops };
  const heaters = {
    efficiency: form.input({
      ...summer,
      label: t('Their efficiency, times that of storage', 'Leur rendement, fois celui du stockage'),
      symbol: 'η_gen·η_stor',
      accepts: POSITIVE_FRACTION,
      value: data?.heaters?.efficiency,
    }),
    factor: form.input({
      ...summer,
      label: t('Primary energy factor of electricity', 'Facteur d’énergie primaire de l’électricité'),
      symbol: 'f_p',
      accepts: FACTOR,
      value: data?.heaters?.factor,
    }),
  };
  return { efficiencies, factor, waterShare, tank, heaters };
}

/** The final and the primary energy that the other generators take for each MJ that is left to them. */
function otherGenerators(
  book: Book,
  efficiencyOf: (given: Record<'eta_heat' | 'eta_water', Term>) => Term,
  required: Term,
  items?: GenerationData['others'],
) {
  const list = book.list({ id: 'generators', items, rows: 2 });
  list.requireWhen(required);
  const sheet = book.sheet(OTHERS_SHEET);
  const table = sheet.table(list, {
    name: { label: t('Generator', 'Générateur'), value: (item) => item.name },
  });
  const { args } = BRU_ETA_GEN_COMBI;
  const given = {
    eta_heat: table.input({
      label: t('For heating', 'Pour le chauffage'),
      symbol: 'η_gen,heat',
      accepts: args.eta_heat,
      value: (item) => item.heating,
    }),
    eta_water: table.input({
      label: t('For hot water', 'Pour l’eau chaude'),
      symbol: 'η_gen,water',
      accepts: args.eta_water,
      value: (item) => item.water,
    }),
  };
  const factor = table.input({
    label: t('Primary factor', 'Facteur primaire'),
    symbol: 'f_p',
    accepts: FACTOR,
    value: (item) => item.factor,
  });
  const entered = table.input({
    label: t('Weight', 'Poids'),
    accepts: { unit: '', above: 0, max: 1e6 },
    default: 1,
  });
  const weight = table.calc({ label: t('Weight used', 'Poids retenu'), total: true, formula: entered });
  const efficiency = sheet.table(list).monthly({
    label: t('Generation efficiency', 'Rendement de production'),
    symbol: 'η_gen,combi',
    formula: efficiencyOf(given),
  });
  const specific = { unit: '', total: true };
  const final = sheet.table(list).monthly({
    ...specific,
    label: t('Final energy for each MJ left to them', 'Énergie finale par MJ qui leur reste'),
    clause: combilus('2.1', 'Eq. 10, 12'),
    formula: f`${weight}/${weight.total}/${efficiency}`,
  });
  const primary = sheet.table(list).monthly({
    ...specific,
    label: t('Primary energy for each MJ left to them', 'Énergie primaire par MJ qui leur reste'),
    clause: combilus('3'),
    formula: f`${factor}*${final}`,
  });
  return { final: final.total, primary: primary.total };
}

export function generation(book: Book, served: Served, needs: Balance, data?: GenerationData) {
  const { loop, heating, water } = served;
  const { efficiencies, factor, waterShare, tank, heaters } = preferred(
    book.sheet(GENERATORS_SHEET).form(),
    served,
    data,
  );
  const months = book.sheet({ name: t('Final energy', 'Énergie finale') }).months();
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
    label: t('Primary energy for both', 'Énergie primaire pour les deux'),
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
