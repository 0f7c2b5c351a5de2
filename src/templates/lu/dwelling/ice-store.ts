import { t } from '../../../core/text';
import { LU_ICE_STORE_POWER } from '../../../functions/lu/dwelling/heating';
import { ICE_STORE_SIZES } from '../../../methods/lu/dwelling/heating-plant';
import { call, f, type Form, type Term } from '../../kit';

/** The least collectors and store with which the factors of an ice store heat pump hold. */
export function iceStore(form: Form, when: Term, losses: Record<'h_t' | 'h_v' | 'h_wb', Term>): void {
  const { clause } = LU_ICE_STORE_POWER;
  form.section(t('Least size of an ice store', 'Dimensions minimales d’un accumulateur de glace'));
  const power = form.calc({
    label: t('Power of the heat pump', 'Puissance de la pompe à chaleur'),
    symbol: 'P_tot',
    when,
    formula: call(LU_ICE_STORE_POWER, losses),
  });
  const collector = form.constant({
    label: t('Collectors for each kW', 'Collecteurs par kW'),
    unit: 'm²/kW',
    clause,
    value: ICE_STORE_SIZES.collector,
  });
  const volume = form.constant({
    label: t('Store for each kW', 'Accumulateur par kW'),
    unit: 'L/kW',
    clause,
    value: ICE_STORE_SIZES.volume,
  });
  form.calc({
    label: t('Least area of the collectors', 'Surface minimale des collecteurs'),
    unit: 'm²',
    clause,
    name: 'Ice_collectors',
    when,
    formula: f`${power}*${collector}`,
  });
  form.calc({
    label: t('Least volume of the store', 'Volume minimal de l’accumulateur'),
    unit: 'L',
    clause,
    name: 'Ice_store',
    when,
    formula: f`${power}*${volume}`,
  });
}
