import { t } from '../../core/text';
import { E_REF } from '../../functions/be-per/primary-energy';
import { per } from '../../methods/be-per/source';
import { call, f, type Form, type Formula, iff, type Term } from '../kit';
import type { Context } from './context';

/** The highest E_spec of each Walloon label, in kWh/m². From secondary sources: the method itself has no label. */
const LABELS = { 'A++': 0, 'A+': 45, A: 85, B: 170, C: 255, D: 340, E: 425, F: 510 };
const WORST_LABEL = 'G';

export const LEVEL = {
  label: t('Primary energy level', 'Niveau de consommation d’énergie primaire'),
  symbol: 'E_w',
  clause: per('6.1', 'Eq. 5'),
  decimals: 0,
};
export const SPECIFIC = {
  label: t('Specific primary energy', 'Consommation spécifique d’énergie primaire'),
  symbol: 'E_spec',
  unit: 'kWh/m²',
  clause: per('6.2', 'Eq. 14'),
};
export const LABEL = { label: t('Energy label', 'Label énergétique'), text: true };

function labelOf(form: Form, specific: Term): Formula {
  const bounds = Object.entries(LABELS).map(([label, value]) => ({
    label,
    bound: form.constant({
      label: t(`Label ${label}, up to`, `Label ${label}, jusqu’à`),
      symbol: SPECIFIC.symbol,
      unit: SPECIFIC.unit,
      value,
    }),
  }));
  form.note(
    t(
      'The scale of labels is not in the method; it comes from secondary sources.',
      'L’échelle des labels ne figure pas dans la méthode ; elle provient de sources secondaires.',
    ),
  );
  const text = (label: string) => f`${t(label, label)}`;
  return bounds.reduceRight<Formula>(
    (worse, { label, bound }) => iff(f`${specific}<=${bound}`, text(label), worse),
    text(WORST_LABEL),
  );
}

/** The reference, E_w, E_spec and the label. */
export function levels({ unit, kWh }: Context, form: Form, characteristic: Term, lossArea: Term) {
  form.section(t('Levels', 'Niveaux'));
  const reference = form.calc({
    label: t('Reference primary energy', 'Énergie primaire de référence'),
    symbol: 'E_ref',
    name: 'E_ref',
    formula: call(E_REF, { volume: unit.volume, loss_area: lossArea, floor_area: unit.floorArea }),
  });
  const unrounded = form.calc({
    ...LEVEL,
    label: t('Primary energy level, unrounded', 'Niveau d’énergie primaire, non arrondi'),
    decimals: 2,
    name: 'E_w_unrounded',
    formula: f`100*${characteristic}/${reference}`,
  });
  // As the function E_W, but native, which spares the chain a call. ROUND removes binary noise; −INT(−x) rounds up on both sides of 0.
  const level = form.calc({ ...LEVEL, name: 'E_w', formula: f`0-INT(-ROUND(${unrounded},9))`, result: true });
  const specific = form.calc({
    ...SPECIFIC,
    name: 'E_spec',
    formula: f`${characteristic}/${kWh}/${unit.floorArea}`,
    result: true,
  });
  form.section(LABEL.label);
  const label = form.calc({ ...LABEL, name: 'Energy_label', formula: labelOf(form, specific) });
  return { unrounded, level, specific, label };
}

export type Levels = ReturnType<typeof levels>;
