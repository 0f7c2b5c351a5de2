import { t } from '../../core/text';
import { QWATER_OTHER_MONTH } from '../../functions/be-per/hot-water';
import { ETA_CIRC, P_PUMP_CIRC } from '../../functions/be-per/pipes';
import { WATTS } from '../../functions/be-per/shared-arguments';
import { ENERGY, POSITIVE_FRACTION } from '../../functions/measures';
import { type OtherUser } from '../../methods/be-per/hot-water';
import { per } from '../../methods/be-per/source';
import { call, f, iff, MONTH, type Term } from '../kit';
import { firstTable, type Named } from '../kit/by-number';
import { NO_BY_DEFAULT } from '../kit/choices';
import { asker } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { SharedContext } from './context';
import { continuity, type NetworkData, segments } from './segments';

export interface LoopData extends NetworkData {
  users?: (Named & { user: OtherUser; size: number })[];
  pumpPower?: number;
  combined?: boolean;
}

function otherUsers({ book, sheets }: SharedContext, items: LoopData['users']): Term {
  const list = book.list({ id: 'loop_users', items, rows: 1 });
  const table = firstTable(
    sheets.pipes,
    list,
    t('User', 'Usager'),
    t('Users of the loop outside the assessed units', 'Usagers de la boucle hors des unités évaluées'),
  );
  const [ask, { args }] = [asker(table), QWATER_OTHER_MONTH];
  const user = ask('user', { label: t('Kind', 'Type'), accepts: args.user });
  const size = ask('size', {
    label: t(
      'Size: a dwelling’s m³, the number of baths, or a kitchen’s m²',
      'Taille : m³ du logement, nombre de bains ou m² de la cuisine',
    ),
    accepts: args.size,
    default: 0,
    width: 14,
  });
  const formula = call(QWATER_OTHER_MONTH, { month: MONTH, user, size });
  return sheets.demand.table(list).monthly({
    label: t('Drawn by other users of the loop', 'Soutiré par les autres usagers de la boucle'),
    symbol: 'Q_ncalc',
    formula,
    total: true,
  }).total;
}

/** The efficiency of the circulation loop, 1 if there is none, and this dwelling's part of its pump. */
export function loop(context: SharedContext, own: Term, data?: LoopData) {
  const { book, sheets, networks } = context;
  const list = book.list({ id: 'loop_pipes', items: data?.segments, rows: 3 });
  const { ranges, diameters, present } = segments(
    sheets.pipes,
    list,
    t('Hot-water circulation loop', 'Boucle de circulation d’eau chaude'),
  );
  const form = sheets.pipes.form();
  const insulation = continuity(
    form,
    'Loop_insulation',
    t('the loop', 'de la boucle'),
    present,
    data?.insulation,
  );
  const combined = form.input({
    accepts: NO_BY_DEFAULT.accepts,
    default: 'no',
    label: P_PUMP_CIRC.args.combined.help,
    clause: per('11.1.1.3'),
    when: present,
    value: data?.combined,
  });
  const pump = form.input({
    label: t('Power of the loop’s pump', 'Puissance du circulateur de la boucle'),
    symbol: 'P_pumps',
    name: 'Loop_pump_power',
    accepts: WATTS,
    default: iff(present, call(P_PUMP_CIRC, { ...ranges, insulation, combined }), f`0`),
    value: data?.pumpPower,
  });
  const unassessed = otherUsers(context, data?.users);

  networks.section(
    t(
      'Circulation loop (without one, its efficiency is 1)',
      'Boucle de circulation (sans boucle, son rendement vaut 1)',
    ),
  );
  const energy = { unit: 'MJ', clause: per('9.3.2.2', 'Eq. 287'), year: true };
  const drawn = networks.calc({
    ...energy,
    label: t('Drawn by this unit', 'Soutiré par cette unité'),
    symbol: 'Q_out',
    formula: own,
  });
  const assessed = networks.input({
    ...energy,
    label: t('Drawn by other assessed units', 'Soutiré par d’autres unités évaluées'),
    symbol: 'Q_out',
    accepts: ENERGY,
    optional: true,
  });
  const q_out = networks.calc({
    ...energy,
    label: t('Drawn in all', 'Soutiré au total'),
    symbol: 'Q_out,circ',
    formula: f`${drawn}+${assessed}+${unassessed}`,
  });
  const efficiency = networks.calc({
    label: t('Efficiency of the loop', 'Rendement de la boucle'),
    symbol: 'η_water,circ',
    link: LINKS.circulationMonths,
    formula: iff(present, call(ETA_CIRC, { month: MONTH, q_out, ...ranges, insulation }), f`1`),
    enteredInstead: { accepts: POSITIVE_FRACTION, name: 'Eta_circ_entered' },
  });
  return {
    efficiency,
    present,
    ranges,
    diameters,
    drawn,
    q_out,
    pump: f`IF(${q_out}>0,${pump}*${drawn}/${q_out},0)`,
  };
}
