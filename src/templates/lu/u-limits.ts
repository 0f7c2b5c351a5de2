import { t } from '../../core/text';
import { LU_U_MAX, LU_U_ROUNDED } from '../../functions/lu/dwelling/requirements';
import { TRANSMITTANCE } from '../../functions/measures';
import { type Element, EXTENSION_SURCHARGE, U_MAX_TABLE } from '../../methods/lu/insulation';
import { fon, hab } from '../../methods/lu/source';
import { call, f, type Form, type Formula, is, type Table, type Term } from '../kit';
import { asFlag } from '../kit/columns';
import type { Results } from '../kit/summary/results';
import { FAILS, noneFail, YES_OR_NO, ZERO } from './rows';
import type { Works } from './works';

export const U_LIMITS_SHEET = {
  name: t('U limits', 'Limites U'),
  title: t('Highest U-values', 'Valeurs U maximales'),
  intro: t(
    'A window behind a radiator counts as a heated surface. In a renovation, mark the elements that stay as they are.',
    'Une fenêtre derrière un radiateur compte comme surface chauffante. En rénovation, signalez les éléments qui restent en l’état.',
  ),
};

export interface Checked {
  element: Term<Element>;
  faces: Term;
  u: Term;
  /** Whether the list may hold windows. */
  glazed: boolean;
  highGains?: Term;
}

/** Adds the check against Table 1 to a table of elements. */
export function uLimits<Item>(
  table: Table<Item>,
  works: Works,
  { element, faces, u, glazed, highGains }: Checked,
) {
  const { edition, hasWorks: when } = works;
  const clause = U_MAX_TABLE[edition];
  const kept = table.input({
    label: t('Renovation: left as it is', 'Rénovation : laissé en l’état'),
    accepts: YES_OR_NO,
    default: 'no',
    width: 13,
    when: works.isRenovation,
  });
  const special = table.input({
    label: t('Special case', 'Cas particulier'),
    accepts: LU_U_MAX.args.special_case,
    optional: true,
    when,
  });
  const isShop = is(special, 'large shop window');
  const glazing =
    glazed &&
    table.input({
      label: t('Glazing of a shop window', 'Vitrage d’une vitrine'),
      symbol: 'U_g',
      accepts: TRANSMITTANCE,
      when: isShop,
    });
  table.refuse(
    f`AND(${works.isBuilt},${is(special, 'inside insulation')})`,
    t('inside insulation eases a renovation only', 'l’isolation intérieure ne vaut qu’en rénovation'),
  );
  const checked = f`AND(${when},NOT(AND(${works.isRenovation},${is(kept, 'yes')})))`;
  const rounded = table.calc({
    label: t('Rounded U-value', 'Valeur U arrondie'),
    symbol: 'U',
    clause,
    when: checked,
    formula: call(LU_U_ROUNDED, { element, u: glazing ? f`IF(${isShop},${glazing},${u})` : u, edition }),
  });
  const limit = table.calc({
    label: t('Limit', 'Limite'),
    symbol: 'U_max',
    clause,
    when: checked,
    formula: call(LU_U_MAX, { element, faces, special_case: special, edition, high_gains: highGains }),
  });
  const fails = table.calc({ ...FAILS, when: checked, formula: f`IF(${rounded}>${limit},1,0)` });
  return { rounded, checked, isHeated: is(special, 'heated surface'), fails: fails.total };
}

interface Extension {
  rounded: Term;
  /** The limit for a small extension, and the area weighted as H'_T,max takes it. */
  limit: Formula;
  weightedArea: Term;
}

const extensionTable = ({ edition }: Works) =>
  edition === 'dwellings' ? hab('1.1', 'Table 1a') : fon('1.1', 'Table 2');

/** Adds the stricter limits of a small extension, and each element's part of H'_T,max. */
export function extensionLimits<Item>(
  table: Table<Item>,
  works: Works,
  surcharge: Term,
  extension: Extension,
) {
  const when = works.isExtension;
  const limit = table.calc({
    label: t('Limit for a small extension', 'Limite d’une petite extension'),
    symbol: 'U_max',
    clause: extensionTable(works),
    when,
    formula: extension.limit,
  });
  const over = table.calc({
    ...FAILS,
    label: asFlag(t('Over that limit', 'Limite dépassée')),
    when,
    formula: f`IF(${extension.rounded}>${limit},1,0)`,
  });
  const allowed = table.calc({
    label: t('Loss allowed to an extension', 'Déperdition admise en extension'),
    unit: 'W/K',
    total: true,
    when,
    formula: f`${extension.weightedArea}*(${limit}+${surcharge})`,
  });
  return { over: over.total, allowed: allowed.total };
}

export const extensionSurcharge = (form: Form, { edition }: Works): Term =>
  form.constant({
    label: t(
      'Bridge surcharge within the limit of a small extension',
      'Supplément de ponts thermiques dans la limite d’une petite extension',
    ),
    unit: TRANSMITTANCE.unit,
    clause: U_MAX_TABLE[edition],
    value: EXTENSION_SURCHARGE,
  });

type Totals = Record<'fails' | 'over' | 'allowed' | 'transfer' | 'area', Term>;

/** The verdicts on the envelope. A small extension whose elements all keep their own limits needs no H'_T. */
export function envelopeVerdicts(
  form: Form,
  results: Results,
  works: Works,
  { fails, over, allowed, transfer, area }: Totals,
): void {
  const clause = U_MAX_TABLE[works.edition];
  const failing = { label: t('Elements over their U limit', 'Éléments au-delà de leur limite U'), clause };
  noneFail(
    results,
    failing,
    form.calc({ ...failing, name: 'U_failures', decimals: 0, when: works.hasWorks, formula: fails }),
  );
  const overLimit = form.calc({
    label: t(
      'Elements over the limit for a small extension',
      'Éléments au-delà de la limite d’une petite extension',
    ),
    clause: extensionTable(works),
    decimals: 0,
    when: works.isExtension,
    formula: over,
    otherwise: ZERO,
  });
  const shared = { unit: TRANSMITTANCE.unit, clause: { ...clause, item: undefined } };
  const when = f`${overLimit}>0`;
  const mean = {
    ...shared,
    label: t('Mean loss of a small extension', 'Déperdition moyenne d’une petite extension'),
    symbol: 'H’_T',
  };
  const value = form.calc({ ...mean, name: 'H_T_mean', when, formula: f`${transfer}/(${area})` });
  const limit = form.calc({
    ...shared,
    label: t('Highest mean loss allowed', 'Déperdition moyenne maximale'),
    symbol: 'H’_T,max',
    name: 'H_T_mean_max',
    when,
    formula: f`(${allowed})/(${area})`,
  });
  results.requirement({ ...mean, value, limit });
}
