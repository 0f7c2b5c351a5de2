import { t } from '../../core/text';
import { INSOLATION } from '../../functions/be-per/climate';
import { RF_PV, W_PV_MONTH } from '../../functions/be-per/primary-energy';
import { per } from '../../methods/be-per/source';
import { facing, type PlaneData, shadingAngles } from '../heating/planes';
import { type Book, call, f, MONTH, type SheetBuilder, type Term } from '../kit';
import { firstTable, type Named } from '../kit/by-number';
import { NO_BY_DEFAULT } from '../kit/choices';
import { asker } from '../kit/columns';
import { ONE_SPARE, SHARE } from './shared';

export interface PvData extends Named, Required<PlaneData> {
  peak: number;
  thinFilm?: boolean;
  transformerless?: boolean;
  notIntegrated?: boolean;
  share?: number;
}

/** Asks for the arrays on one sheet and works them out on another. Gives the month's yield, in kWh. */
export function photovoltaics(book: Book, inputs: SheetBuilder, steps: SheetBuilder, items?: PvData[]): Term {
  const list = book.list({ id: 'pv_arrays', items, ...ONE_SPARE });
  const table = firstTable(
    inputs,
    list,
    t('Array', 'Champ'),
    t(
      'Arrays and their shading (south 0°, west 90°, east −90°)',
      'Champs et ombrage (sud 0°, ouest 90°, est −90°)',
    ),
  );
  const peak = asker(table)('peak', {
    label: W_PV_MONTH.args.peak.help,
    symbol: 'P_pv',
    name: 'PV_peak',
    accepts: W_PV_MONTH.args.peak,
  });
  const plane = { month: MONTH, ...facing(table) };
  const angles = shadingAngles(table);

  const kind = inputs.table(list, { title: t('Panels and inverter', 'Panneaux et onduleur') });
  const ask = asker(kind);
  const features = {
    thin_film: ask('thinFilm', { ...NO_BY_DEFAULT, label: t('Thin film', 'Couches minces') }),
    transformerless: ask('transformerless', {
      ...NO_BY_DEFAULT,
      label: t('Inverter without transformer', 'Onduleur sans transformateur'),
    }),
    not_integrated: ask('notIntegrated', {
      ...NO_BY_DEFAULT,
      label: t('Not built into the envelope', 'Non intégrés à la paroi'),
    }),
  };
  const given = ask('share', { ...SHARE, clause: per('12.1.1') });
  const share = kind.calc({ label: t('Share used', 'Part retenue'), formula: given });
  const rf = kind.calc({
    label: t('Reduction factor', 'Facteur de réduction'),
    symbol: 'RF_pv',
    formula: call(RF_PV, features),
  });

  const i_shaded = steps.table(list, { title: t('Photovoltaics', 'Photovoltaïque') }).monthly({
    label: t('Insolation', 'Ensoleillement'),
    symbol: 'I_s,shad',
    formula: call(INSOLATION, { ...plane, ...angles }),
  });
  const i_horizon = steps.table(list).monthly({
    label: t('Insolation, shaded by the obstacle alone', 'Ensoleillement, ombragé par le seul obstacle'),
    symbol: 'I_s,horshad',
    formula: call(INSOLATION, { ...plane, alpha_h: angles.alpha_h }),
  });
  const produced = steps.table(list).monthly({
    label: t('Yield of the whole array', 'Production de tout le champ'),
    symbol: 'W_pv',
    formula: call(W_PV_MONTH, { peak, rf, i_shaded, i_horizon }),
    year: true,
  });
  return f`SUMPRODUCT(${share.all},${produced.all})`;
}
