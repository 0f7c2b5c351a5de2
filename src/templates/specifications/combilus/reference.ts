import { t, type Text } from '../../../core/text';
import {
  BRU_ETA_CIRC_REF,
  BRU_P_PUMP_HEAT_REF,
  BRU_P_PUMP_WATER_REF,
  BRU_Q_LOSS_REF,
} from '../../../functions/be-brussels/combilus-reference';
import { combilus } from '../../../methods/be-brussels/source';
import { type Book, call, f, iff, is, MONTH, type MonthlyRow, type Term } from '../../kit';
import { LINKS } from '../links';
import { asked, offer } from '../shared';
import type { Balance, Served } from './balance';
import type { Parts } from './losses';

export interface ReferenceData {
  intensive: boolean;
  area: number;
}

const intro = t(
  'Only for a non-residential unit, whose E-level needs these terms of its reference.',
  'Seulement pour une unité non résidentielle, dont le niveau E demande ces termes de sa référence.',
);
const PUMPS_SHEET = { name: t('Loop reference', 'Référence de la boucle'), intro };
const MONTHS_SHEET = { name: t('Reference by month', 'Référence mensuelle'), intro };

const TAPS = [
  ['bath', t('Efficiency for a bath or shower', 'Rendement pour une baignoire ou une douche')],
  ['sink', t('Efficiency for a kitchen sink', 'Rendement pour un évier de cuisine')],
  ['other', t('Efficiency for another tap', 'Rendement pour un autre point de puisage')],
] as const;

export function reference(
  book: Book,
  { loop, heating, water }: Served,
  parts: Parts,
  needs: Balance,
  data?: ReferenceData,
): void {
  const when = loop.nonResidential;
  const form = book.sheet(PUMPS_SHEET).form();
  const intensive = form.input({
    ...asked(BRU_ETA_CIRC_REF.args.intensive),
    clause: combilus('4'),
    name: 'Intensive_use',
    when,
    value: data?.intensive,
  });
  const { args, clause } = BRU_P_PUMP_HEAT_REF;
  const area = form.input({
    ...asked(args.area),
    symbol: 'ΣA_f',
    clause,
    name: 'Pump_area',
    when,
    value: data?.area,
  });
  const serves = form.input({ ...asked(args.serves), clause, name: 'Pump_serves', default: 'other', when });
  const segments = {
    lengths: parts.length.all,
    diameters: parts.diameter.all,
    places: parts.place.all,
    theta_i: heating.indoor,
  };

  const pump = (
    label: Text,
    symbol: string,
    name: string,
    formula: Term,
    own: MonthlyRow,
    all: MonthlyRow,
  ) => {
    const whole = form.calc({ label, when, formula });
    const shared = iff(f`${all.year}>0`, f`${whole}*${own.year}/${all.year}`, f`0`);
    form.calc({
      label: t('This unit’s part, by gross needs', 'Part de cette unité, selon les besoins bruts'),
      symbol,
      unit: 'W',
      clause: formula.origin?.clause,
      name,
      when,
      result: true,
      formula: shared,
    });
  };
  pump(
    t('Reference power of the pump, for heating', 'Puissance de référence du circulateur, pour le chauffage'),
    'P_ref,heat',
    LINKS.referenceHeatingPump.name,
    call(BRU_P_PUMP_HEAT_REF, { area, serves }),
    needs.grossHeating,
    needs.allHeating,
  );
  pump(
    t(
      'Reference power of the pump, for hot water',
      'Puissance de référence du circulateur, pour l’eau chaude',
    ),
    'P_ref,water',
    LINKS.referenceWaterPump.name,
    call(BRU_P_PUMP_WATER_REF, segments),
    needs.grossWater,
    needs.allWater,
  );

  const months = book.sheet(MONTHS_SHEET).months();
  const loss = months.calc({
    label: BRU_ETA_CIRC_REF.args.q_loss.help,
    symbol: 'Q_loss,ref',
    when,
    year: true,
    formula: call(BRU_Q_LOSS_REF, { month: MONTH, ...segments }),
  });
  const bare = {
    label: t(
      'Reference efficiency, before the tap’s factor',
      'Rendement de référence, avant le facteur du point de puisage',
    ),
    clause: BRU_ETA_CIRC_REF.clause,
    when,
    result: true,
  };
  const fraction = months.calc({
    ...bare,
    formula: iff(is(intensive, 'yes'), f`${needs.forWater}/(${needs.forWater}+${loss})`, f`1`),
  });
  offer(book, LINKS.referenceCirculationMonths, fraction.months);
  for (const [tap, label] of TAPS) {
    months.calc({
      label,
      symbol: 'η_circ,ref',
      when,
      formula: call(BRU_ETA_CIRC_REF, { tap, intensive, q_out: needs.forWater, q_loss: loss }),
    });
  }
  form.calc({
    ...bare,
    name: LINKS.referenceCirculation.name,
    formula: f`1/SUMPRODUCT(${water.share.months}/${fraction.months})`,
  });
}
