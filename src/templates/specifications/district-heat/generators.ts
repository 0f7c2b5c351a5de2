import { t, type Text } from '../../../core/text';
import { BRU_ETA_GEN_DH, BRU_F_HEAT, BRU_T_ON } from '../../../functions/be-brussels/district-generators';
import { POSITIVE_WATTS, WATTS } from '../../../functions/be-per/shared-arguments';
import { POSITIVE_FRACTION } from '../../../functions/measures';
import { type Generator, PUMP_MARGIN, PUMP_TIME } from '../../../methods/be-brussels/district-generators';
import { district } from '../../../methods/be-brussels/source';
import { type Book, call, f, type Form, iff, is, type Term } from '../../kit';
import { asked, NETWORK_MJ } from '../shared';

export interface GeneratorData {
  name: Text;
  generator: Generator;
  rank: number;
  power: number;
  efficiency?: number;
  factor?: number;
  electric?: number;
  auxiliaries?: number;
}

export interface PumpData {
  name: Text;
  power: number;
}

const GENERATORS_SHEET = {
  name: t('Network generators', 'Générateurs du réseau'),
  intro: t(
    'Identical generators count as one, with their powers added. Upstream networks take the first ranks. The Brussels primary energy factors are not at hand: enter that of each carrier.',
    'Des générateurs identiques n’en font qu’un, de puissance cumulée. Les réseaux préexistants prennent les premiers rangs. Les facteurs d’énergie primaire bruxellois ne sont pas disponibles : saisissez celui de chaque vecteur.',
  ),
};
const AUXILIARIES_SHEET = {
  name: t('Network auxiliaries', 'Auxiliaires du réseau'),
  intro: t(
    'For detailed auxiliaries. Of twin pumps only the stronger counts; a pump that serves both a generator and the network counts once, as a circulator.',
    'Pour les auxiliaires détaillés. De deux pompes jumelles, seule la plus puissante compte ; une pompe commune à un générateur et au réseau compte une fois, comme circulateur.',
  ),
};

export const YEARLY_ENERGY = { unit: 'MJ', min: 0, max: 1e11 };

/** An upstream network's may lie below 0.7, and even below 0. */
const FACTOR = { unit: '', min: -5, max: 10 };

export function generators(book: Book, generated: Term, required: Term, items?: GeneratorData[]) {
  const list = book.list({ id: 'generators', items, rows: 4 });
  list.requireWhen(required);
  const sheet = book.sheet(GENERATORS_SHEET);
  const table = sheet.table(list, {
    name: { label: t('Generator', 'Générateur'), value: (item) => item.name },
  });
  const kind = table.input({
    label: t('Kind', 'Type'),
    accepts: BRU_ETA_GEN_DH.args.generator,
    value: (item) => item.generator,
  });
  const rank = table.input({
    label: t('Rank of priority', 'Rang de priorité'),
    symbol: 'k',
    accepts: BRU_F_HEAT.args.rank,
    value: (item) => item.rank,
  });
  const power = table.input({ ...asked(BRU_T_ON.args.power), symbol: 'P_gen', value: (item) => item.power });
  const own = table.input({
    label: t('Efficiency or SPF, if known', 'Rendement ou FPS, si connu'),
    accepts: BRU_ETA_GEN_DH.args.eta,
    optional: true,
    value: (item) => item.efficiency,
  });
  const waste = is(kind, 'waste heat');
  const cogeneration = is(kind, 'cogeneration');
  const factor = table.input({
    label: t('Primary energy factor', 'Facteur d’énergie primaire'),
    symbol: 'f_p',
    clause: district('5.3'),
    accepts: FACTOR,
    when: f`NOT(${waste})`,
    value: (item) => item.factor,
  });
  const electric = table.input({
    label: t('Electrical efficiency', 'Rendement électrique'),
    symbol: 'ε_cogen,el',
    accepts: POSITIVE_FRACTION,
    when: cogeneration,
    value: (item) => item.electric,
  });
  const efficiency = table.calc({
    label: t('Efficiency used', 'Rendement retenu'),
    symbol: 'η_gen',
    formula: call(BRU_ETA_GEN_DH, { generator: kind, eta: own }),
  });
  const share = table.calc({
    label: t('Share of the heat', 'Part de la chaleur'),
    symbol: 'f_heat',
    total: true,
    formula: call(BRU_F_HEAT, {
      rank,
      ranks: rank.all,
      powers: power.all,
      q_gen: generated,
      generators: kind.all,
    }),
  });

  const energy = sheet.table(list, {
    title: t(
      'Yearly energy; enter measured means instead where there are any',
      'Énergie annuelle ; saisissez à la place les moyennes mesurées, s’il y en a',
    ),
  });
  const summed = { ...NETWORK_MJ, unit: 'MJ', total: true };
  const measurable = { ...summed, enteredInstead: { accepts: YEARLY_ENERGY } };
  const heat = energy.calc({
    ...summed,
    label: t('Heat produced', 'Chaleur produite'),
    formula: f`${share}*${generated}`,
  });
  const consumed = energy.calc({
    ...measurable,
    label: t('Consumed', 'Consommation'),
    symbol: 'E_gen',
    clause: district('5.3.2', 'Eq. 10'),
    formula: f`${heat}/${efficiency}`,
  });
  const produced = energy.calc({
    ...measurable,
    label: t('Electricity made', 'Électricité produite'),
    symbol: 'E_prod,el',
    clause: district('5.3.8', 'Eq. 38'),
    when: cogeneration,
    formula: f`${electric}*${consumed}`,
  });
  const primary = energy.calc({
    ...summed,
    label: t('Primary energy consumed', 'Énergie primaire consommée'),
    clause: district('5.3', 'Eq. 8'),
    formula: iff(waste, consumed, f`${factor}*${consumed}`),
  });
  return { list, waste, power, heat, produced: produced.total, primary: primary.total };
}

/** The yearly electricity of pumps and generators, in MJ, which is asked for while `when` holds. */
export function auxiliaries(
  book: Book,
  form: Form,
  when: Term,
  plant: ReturnType<typeof generators>,
  items?: PumpData[],
): Term {
  const clause = district('5.3.7', 'Eq. 30');
  const margin = form.constant({
    label: t('Margin on a circulator’s power', 'Majoration de la puissance d’un circulateur'),
    clause,
    value: PUMP_MARGIN,
  });
  const time = form.constant({
    label: t(
      'Conventional running time of a circulator',
      'Temps de fonctionnement conventionnel d’un circulateur',
    ),
    unit: 'Ms',
    clause,
    value: PUMP_TIME,
  });
  const sheet = book.sheet(AUXILIARIES_SHEET);
  const list = book.list({ id: 'pumps', items, rows: 4 });
  list.requireWhen(when);
  const pumps = sheet.table(list, {
    title: t('Circulators', 'Circulateurs'),
    name: { label: t('Circulator', 'Circulateur'), value: (item) => item.name },
  });
  const label = t('Electric power', 'Puissance électrique');
  const yearly = {
    label: t('Electricity', 'Électricité'),
    unit: 'MJ',
    total: true,
    enteredInstead: { accepts: YEARLY_ENERGY },
  };
  const power = pumps.input({
    label,
    symbol: 'P_auxdist',
    accepts: POSITIVE_WATTS,
    value: (item) => item.power,
  });
  const distribution = pumps.calc({
    ...yearly,
    symbol: 'E_auxdist',
    clause,
    formula: f`${margin}*${power}*${time}`,
  });

  const table = sheet.table(plant.list, {
    title: t('Auxiliaries of the generators', 'Auxiliaires des générateurs'),
  });
  const counted = f`AND(${when},NOT(${plant.waste}))`;
  const own = table.input({
    label,
    symbol: 'P_auxprod',
    accepts: WATTS,
    when: counted,
    value: (item) => item.auxiliaries,
  });
  const running = table.calc({
    label: t('Running time', 'Temps de marche'),
    symbol: 't_on',
    decimals: 2,
    when: counted,
    formula: call(BRU_T_ON, { power: plant.power, q_heat: plant.heat }),
    enteredInstead: { accepts: { unit: 'Ms', min: 0, max: 32 } },
  });
  const production = table.calc({
    ...yearly,
    symbol: 'E_auxprod',
    clause: district('5.3.7', 'Eq. 31'),
    when: counted,
    formula: f`${own}*${running}`,
  });
  return f`${distribution.total}+${production.total}`;
}
