import { t } from '../../core/text';
import { K_LEVEL, U_M_REF } from '../../functions/be-requirements/k-level';
import { drt } from '../../methods/be-transmission/source';
import { call, f, type Form, type Term } from '../kit';
import type { Totals } from './totals';

export function insulationLevel(form: Form, unit: Totals, volume: Term) {
  const shape = { loss_area: unit.lossArea, volume };
  form.section(t('Overall insulation level', 'Niveau d’isolation thermique globale'));
  form.calc({
    label: t('Compactness', 'Compacité'),
    symbol: 'C',
    unit: 'm',
    clause: drt('17.1', 'Eq. 49'),
    decimals: 2,
    formula: f`${volume}/${unit.lossArea}`,
  });
  const mean = form.calc({
    label: t('Mean transmittance', 'Coefficient de transfert thermique moyen'),
    symbol: 'U_m',
    unit: U_M_REF.unit,
    clause: drt('17.2', 'Eq. 50'),
    formula: f`${unit.hT}/${unit.lossArea}`,
  });
  const reference = form.calc({
    label: t('Reference transmittance', 'Coefficient de référence'),
    symbol: 'U_m,ref',
    formula: call(U_M_REF, shape),
  });
  const kUnrounded = form.calc({
    label: t('K level, unrounded', 'Niveau K, non arrondi'),
    symbol: 'K',
    clause: drt('17.3', 'Eq. 51'),
    decimals: 2,
    formula: f`100*${mean}/${reference}`,
  });
  const k = form.calc({
    label: t('K level', 'Niveau K'),
    symbol: 'K',
    name: 'K_level',
    formula: call(K_LEVEL, { h_t: unit.hT, ...shape }),
    decimals: 0,
    result: true,
  });
  return { k, kUnrounded };
}
