import { t } from '../../../core/text';
import { LU_METERED_MEAN } from '../../../functions/lu/functional/consumption';
import type { Energy } from '../../../methods/lu/functional/consumption';
import { call, f, type Form, given, type Term } from '../../kit';
import { orZero, PER_AREA } from '../rows';
import type { Years } from './metered';

/** The three-year mean, and how it stands to its benchmark. */
export function meteredMean(form: Form, kind: Energy, a_n: Term, years: Years, benchmark: Term) {
  const label =
    kind === 'heat'
      ? t('Metered heat', 'Consommation de chaleur mesurée')
      : t('Metered electricity', 'Consommation d’électricité mesurée');
  const caption = {
    ...PER_AREA,
    label,
    symbol: kind === 'heat' ? 'e_Vw' : 'e_Vs',
    clause: LU_METERED_MEAN.clause,
  };
  const columns = {
    energies: years.energies.all,
    days: years.days.all,
    vacancies: years.vacancies.all,
    missing: years.missing.all,
  };
  const value = form.calc({
    ...caption,
    name: `Metered_${kind}`,
    result: true,
    when: f`${years.count}>0`,
    formula: call(LU_METERED_MEAN, { kind, a_n, ...columns }),
  });
  form.calc({
    label: t(`${label.en}, over its benchmark`, `${label.fr}, sur sa référence`),
    format: '0%',
    when: f`AND(${given(value)},${orZero(benchmark)}>0)`,
    formula: f`${value}/${benchmark}`,
  });
  return { ...caption, value };
}
