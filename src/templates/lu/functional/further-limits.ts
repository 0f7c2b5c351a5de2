import { t } from '../../../core/text';
import { LU_R_HEATED_MIN } from '../../../functions/lu/functional/requirements';
import { TRANSMITTANCE } from '../../../functions/measures';
import { BEHIND_RADIATOR } from '../../../methods/lu/functional/requirements';
import { type Element, U_MAX_TABLE } from '../../../methods/lu/insulation';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, given, is, type List, type Term } from '../../kit';
import type { Results } from '../../kit/summary/results';
import { FAILS, noneFail, orZero } from '../rows';
import type { Functional } from './project';

const SHEET = {
  name: t('Further limits', 'Autres limites'),
  title: t('Heated surfaces and renovated elements', 'Surfaces chauffantes et éléments rénovés'),
  intro: t(
    'Only for the elements marked as heated surfaces on U limits, and for those that a renovation changes: none may get worse.',
    'Seulement pour les surfaces chauffantes signalées sur Limites U, et pour les éléments qu’une rénovation modifie : aucun ne peut se dégrader.',
  ),
};
const RESISTANCE = { unit: 'm²·K/W', min: 0, max: 50 };
const clause = U_MAX_TABLE.functional;

type Elements = Record<'u' | 'checked' | 'isHeated', Term> & { element: Term<Element>; faces: Term<string> };

/** What §1.1 asks beyond U_max: notes 5 and 6 of Table 1, and no U above that before the works. */
export function furtherLimits<Item>(
  book: Book,
  results: Results,
  { hasWorks, isRenovation }: Functional,
  list: List<Item>,
  { element, faces, u, checked, isHeated }: Elements,
): void {
  const sheet = book.sheet(SHEET);
  const [table, form] = [sheet.table(list), sheet.form()];
  const highest = form.constant({
    label: t('Highest U of glazing behind a radiator', 'U maximal d’un vitrage derrière un radiateur'),
    unit: TRANSMITTANCE.unit,
    clause,
    value: BEHIND_RADIATOR.glazing,
  });
  const shield = form.constant({
    label: t('Resistance of a shield that lifts this limit', 'Résistance d’un écran qui lève cette limite'),
    unit: RESISTANCE.unit,
    clause,
    value: BEHIND_RADIATOR.shield,
  });
  const isGlazed = is(element, 'window', 'rooflight dome');
  const isOpaque = f`AND(${checked},${isHeated},${is(element, 'wall', 'floor', 'roof')})`;
  const behindRadiator = f`AND(${checked},${isHeated},${isGlazed},${is(faces, 'outside')})`;
  const layers = table.input({
    label: t('Layers behind the heating', 'Couches derrière le chauffage'),
    symbol: 'R',
    accepts: RESISTANCE,
    when: isOpaque,
    width: 13,
  });
  const least = table.calc({
    label: t('Least resistance of these layers', 'Résistance minimale de ces couches'),
    symbol: 'R_min',
    when: isOpaque,
    width: 13,
    formula: call(LU_R_HEATED_MIN, { faces }),
  });
  const fitted = table.input({
    label: t('Fixed shield behind the radiator', 'Écran fixe derrière le radiateur'),
    symbol: 'R',
    accepts: RESISTANCE,
    optional: true,
    when: behindRadiator,
    width: 13,
  });
  const glazing = table.input({
    label: t('Or U of the glazing', 'Ou U du vitrage'),
    symbol: 'U_g',
    accepts: TRANSMITTANCE,
    when: f`AND(${behindRadiator},${orZero(fitted)}<${shield})`,
  });
  const before = table.input({
    label: t('U-value before the works', 'Valeur U avant travaux'),
    accepts: TRANSMITTANCE,
    optional: true,
    when: f`AND(${checked},${isRenovation})`,
  });
  const tests = f`${orZero(layers)}<${orZero(least)},ROUND(${orZero(glazing)},2)>${highest},AND(${given(before)},${u}>${orZero(before)})`;
  const fails = table.calc({ ...FAILS, when: checked, formula: f`IF(OR(${tests}),1,0)` });
  const caption = {
    label: t(
      'Heated surfaces or renovated elements that fall short',
      'Surfaces chauffantes ou éléments rénovés non conformes',
    ),
    clause: fon('1.1'),
  };
  noneFail(
    results,
    caption,
    form.calc({ ...caption, name: 'Further_failures', decimals: 0, when: hasWorks, formula: fails.total }),
  );
}
