import { t } from '../../core/text';
import { F_P } from '../../functions/be-per/primary-energy';
import { annexX } from '../../methods/be-pen/source';
import type { Carrier } from '../../methods/be-per/carriers';
import { call, type Formula, iff, is, type Term } from '../kit';
import { type Context, named } from './context';

/** The primary energy factors: those of the PER method, or for annex X, which does not contain them, as entered. */
export function primaryFactors({ form, figures, byAnnexX }: Context) {
  form.section(
    t(
      'Annex X only: what it takes from the order itself',
      'Annexe X seulement : ce qu’elle reprend de l’arrêté',
    ),
  );
  const entered = (name: string, en: string, fr: string) =>
    form.input({
      ...named(en, fr, 'f_p'),
      clause: annexX('10.3'),
      name,
      accepts: { unit: '', min: 0, max: 10 },
      decimals: 2,
      when: byAnnexX,
    });
  const grid = entered(
    'F_p_electricity',
    'Primary energy factor of electricity',
    'Facteur d’énergie primaire de l’électricité',
  );
  const fossil = entered(
    'F_p_fossil',
    'Primary energy factor of fossil fuels',
    'Facteur d’énergie primaire des combustibles fossiles',
  );
  const biomass = entered(
    'F_p_biomass',
    'Primary energy factor of biomass',
    'Facteur d’énergie primaire de la biomasse',
  );
  const electricity = figures.calc({
    ...named('Primary energy factor of electricity', 'Facteur d’énergie primaire de l’électricité', 'f_p'),
    formula: iff(byAnnexX, grid, call(F_P, { carrier: 'electricity' })),
    decimals: 2,
  });
  const inBrussels = (carrier: Term<Carrier>): Formula =>
    iff(is(carrier, 'electricity'), grid, iff(is(carrier, 'wood', 'pellets'), biomass, fossil));
  return {
    electricity,
    fossil,
    inBrussels,
    of: (carrier: Term<Carrier>): Formula => iff(byAnnexX, inBrussels(carrier), call(F_P, { carrier })),
  };
}

export type Factors = ReturnType<typeof primaryFactors>;
