import { t } from '../../core/text';
import { E_W } from '../../functions/be-per/primary-energy';
import { annexX, pen } from '../../methods/be-pen/source';
import { envelopeRequirements } from '../envelope/requirements';
import { call, dash, f, type Form, iff, is, join, maybe, type Summary, type Term } from '../kit';
import { flagged } from '../kit/columns';
import type { Building } from './building';
import { NET_COOLING, NET_HEATING } from './captions';
import { named } from './context';
import { CHARACTERISTIC, type Energy, ENERGY_USES } from './energy';
import { referenceEnergy } from './reference';
import { USABLE_AREA } from './rooms';
import type { Systems } from './systems';

const REFERENCE_VALUE = named('Reference value', 'Valeur de référence', 'E_ref', 'MJ', pen('4'));
const LEVEL = {
  ...named('Primary energy level', 'Niveau de consommation d’énergie primaire', 'E_w', '', pen('4', 'Eq. 1')),
  decimals: 0,
};

const LIMITS_NOTE = t(
  'The text calls this level E_EPNR. With several functions, its limit is the mean of theirs by usable area; that rule is unverified. By annex X the limit is entered, and K and the allowance over U_max are not judged.',
  'Le texte nomme ce niveau E_EPNR. Avec plusieurs fonctions, sa limite est la moyenne des leurs selon la surface d’utilisation ; cette règle n’est pas vérifiée. Selon l’annexe X, la limite est saisie ; K et la tolérance sur U_max ne sont pas jugés.',
);

/** The reference of annex X, from five constants that the annex does not contain, and the limit on its level. */
function byAnnexX({ context, sizes, envelope }: Building, { loads }: Systems, figures: Form) {
  const { form, kilowatt, byAnnexX: when } = context;
  const clause = annexX('4');
  figures.section(
    t('Annex X only: the terms of its reference', 'Annexe X seulement : les termes de sa référence'),
  );
  const multiplied: [string, string, string, Term][] = [
    ['usable area', 'surface d’utilisation', 'm²', sizes.area.total],
    ['loss area', 'surface de déperdition', 'm²', envelope.lossArea],
    ['least flow', 'débit minimal', 'm³/h', sizes.minimum.total],
    [
      'flow above the least',
      'débit au-delà du minimum',
      'm³/h',
      f`${sizes.flow.total}-${sizes.minimum.total}`,
    ],
    ['lighting', 'éclairage', '', f`(${loads.lighting.weightedHours})/${kilowatt}`],
  ];
  const terms = multiplied.map(([en, fr, unit, formula], index) => {
    const symbol = `b_${index + 1}`;
    const constant = form.input({
      ...named(`Constant of the reference: ${en}`, `Constante de la référence : ${fr}`, symbol),
      clause,
      name: `Constant_${symbol}`,
      accepts: { unit: '', min: 0, max: 10_000 },
      decimals: 2,
      when,
    });
    const caption = named(`Term of ${symbol}: ${en}`, `Terme de ${symbol} : ${fr}`, '', unit, clause);
    return f`${constant}*${figures.calc({ ...caption, formula, decimals: 1, when })}`;
  });
  const limit = form.input({
    ...named('Highest level allowed', 'Niveau maximal admis', 'E_max'),
    name: 'E_limit',
    accepts: { unit: '', min: 1, max: 500 },
    decimals: 0,
    when,
  });
  return { reference: join(terms, '+'), limit };
}

/** The level against its limit, and the rest of the summary. */
export function summarise(
  { sheet, results }: Summary,
  building: Building,
  systems: Systems,
  energy: Energy,
): void {
  const { context, parts, sizes, envelope, limits } = building;
  const { book, sheets, months, walloon } = context;
  const [figures, terms] = [sheets.level.form(), sheets.level.form()];
  const brussels = byAnnexX(building, systems, terms);
  const e_char = figures.calc({ ...CHARACTERISTIC, formula: energy.total.year });
  const e_ref = figures.calc({
    ...REFERENCE_VALUE,
    name: 'E_ref',
    formula: iff(walloon, referenceEnergy(context, building, systems, energy), brussels.reference),
    result: true,
  });
  const unrounded = figures.calc({
    ...LEVEL,
    label: t('Level, unrounded', 'Niveau, non arrondi'),
    name: 'E_w_unrounded',
    formula: f`100*${e_char}/${e_ref}`,
    decimals: 2,
    when: f`${e_ref}>0`,
  });
  const level = figures.calc({ ...LEVEL, name: 'E_w', formula: call(E_W, { e_char, e_ref }), result: true });
  const strict = flagged(
    parts.steps,
    t('Offices or teaching', 'Bureaux ou enseignement'),
    is(parts.use, 'offices', 'teaching'),
  );
  const area = figures.calc({ ...USABLE_AREA, name: 'Usable_area', formula: sizes.area.total });
  const share = figures.calc({
    ...named('Share of it in offices and teaching', 'Part des bureaux et de l’enseignement'),
    formula: f`SUMPRODUCT(${strict.all},${sizes.area.all})/${area}`,
  });
  const limit = figures.calc({
    ...named('Limit on the level', 'Limite du niveau', 'E_w,max', ''),
    name: 'E_w_max',
    formula: iff(
      walloon,
      f`${limits.eWOther}+(${limits.eWOffices}-${limits.eWOther})*${share}`,
      brussels.limit,
    ),
    decimals: 1,
  });

  // A limit of 69.6 would show as 70 beside a level of 70 that fails it.
  const highest = figures.calc({
    ...named('Highest whole level within it', 'Plus haut niveau entier qui la respecte'),
    formula: f`INT(ROUND(${limit},9))`,
    decimals: 0,
  });

  results.words(t('Project', 'Projet'), context.name);
  results.words(t('Method', 'Méthode'), context.edition);
  const inWallonia = (value: Term) => f`IF(${walloon},${maybe(value)},${dash})`;
  envelopeRequirements(book, results, {
    envelope,
    limits: { ...limits, k: inWallonia(limits.k), allowance: inWallonia(limits.allowance) },
    glazedArea: systems.loads.sun.glazedArea,
  });
  results.requirement({ ...LEVEL, value: level, unrounded, limit: highest });
  results.note(LIMITS_NOTE);
  results.verdict();

  results.result({ ...USABLE_AREA, value: area, decimals: 0 });
  results.result({ ...NET_HEATING, value: energy.net.heating.year });
  results.result({ ...NET_COOLING, value: energy.net.cooling.year });
  results.section(t('Primary energy by use', 'Énergie primaire par poste'));
  for (const [use, caption] of Object.entries(ENERGY_USES))
    results.result({ ...caption, value: energy.byUse[use as keyof typeof ENERGY_USES].year });
  results.result({ ...CHARACTERISTIC, value: e_char });
  results.result({ ...REFERENCE_VALUE, value: e_ref });
  sheet.chart({
    title: t('Net needs [MJ]', 'Besoins nets [MJ]'),
    categories: months.headings,
    series: [
      { name: t('Heating', 'Chauffage'), values: energy.net.heating.months, kind: 'column' },
      { name: t('Cooling', 'Refroidissement'), values: energy.net.cooling.months, kind: 'column' },
    ],
  });
}
