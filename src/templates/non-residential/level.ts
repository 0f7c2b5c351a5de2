import { t } from '../../core/text';
import { E_W } from '../../functions/be-per/primary-energy';
import { annexX, pen } from '../../methods/be-pen/source';
import { envelopeRequirements } from '../envelope/requirements';
import { call, dash, f, iff, is, join, maybe, type Summary, type Term } from '../kit';
import { flagged } from '../kit/columns';
import type { Building } from './building';
import { named } from './context';
import { CHARACTERISTIC, type Energy, ENERGY_USES } from './energy';
import { NET_COOLING, NET_HEATING } from './needs';
import { referenceEnergy } from './reference';
import { USABLE_AREA } from './rooms';
import type { Systems } from './systems';

const REFERENCE_VALUE = named('Its reference value', 'Sa valeur de référence', 'E_ref', 'MJ', pen('4'));
const LEVEL = {
  ...named('Primary energy level', 'Niveau de consommation d’énergie primaire', 'E_w', '', pen('4', 'Eq. 1')),
  decimals: 0,
};

const LIMITS_NOTE = t(
  'The text calls this level E_EPNR. With several functions, its limit is the mean of theirs by usable area; that rule is unverified. By annex X the limit is entered, and K and the allowance over U_max are not judged.',
  'Le texte nomme ce niveau E_EPNR. Avec plusieurs fonctions, sa limite est la moyenne des leurs selon la surface d’utilisation ; cette règle n’est pas vérifiée. Selon l’annexe X, la limite est saisie ; K et la tolérance sur U_max ne sont pas jugés.',
);

/** The reference of annex X, from five constants that the annex does not contain, and the limit on its level. */
function byAnnexX({ context, sizes, envelope }: Building, { loads }: Systems) {
  const { form, figures, kilowatt, byAnnexX: when } = context;
  const clause = annexX('4');
  const multiplied: [string, string, Term][] = [
    ['the usable area', 'la surface d’utilisation', sizes.area.total],
    ['the loss area', 'la surface de déperdition', envelope.lossArea],
    ['the least flow', 'le débit minimal', sizes.minimum.total],
    ['the flow above it', 'le débit au-delà', f`${sizes.flow.total}-${sizes.minimum.total}`],
    ['the lighting', 'l’éclairage', f`(${loads.lighting.weightedHours})/${kilowatt}`],
  ];
  const terms = multiplied.map(([en, fr, formula], index) => {
    const symbol = `b_${index + 1}`;
    const constant = form.input({
      ...named(`Constant on ${en}`, `Constante sur ${fr}`, symbol),
      clause,
      name: `Constant_${symbol}`,
      accepts: { unit: '', min: 0, max: 10_000 },
      decimals: 2,
      when,
    });
    return f`${constant}*${figures.calc({ ...named(`What ${symbol} multiplies`, `Ce que multiplie ${symbol}`, '', '', clause), formula, decimals: 1, when })}`;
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
  const { book, figures, months, walloon } = context;
  const brussels = byAnnexX(building, systems);
  const e_char = energy.total.year;
  const e_ref = figures.calc({
    ...REFERENCE_VALUE,
    name: 'E_ref',
    formula: iff(walloon, referenceEnergy(context, building, systems, energy), brussels.reference),
    result: true,
  });
  const unrounded = figures.calc({
    ...LEVEL,
    label: t('Its level, unrounded', 'Son niveau, non arrondi'),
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
  const share = f`SUMPRODUCT(${strict.all},${sizes.area.all})/${sizes.area.total}`;
  const limit = figures.calc({
    ...named('Its limit', 'Sa limite', 'E_w,max', ''),
    name: 'E_w_max',
    formula: iff(
      walloon,
      f`${limits.eWOther}+(${limits.eWOffices}-${limits.eWOther})*${share}`,
      brussels.limit,
    ),
    decimals: 1,
  });

  results.words(t('Project', 'Projet'), context.name);
  results.words(t('Method', 'Méthode'), context.edition);
  const inWallonia = (value: Term) => f`IF(${walloon},${maybe(value)},${dash})`;
  envelopeRequirements(book, results, {
    envelope,
    limits: { ...limits, k: inWallonia(limits.k), allowance: inWallonia(limits.allowance) },
    glazedArea: systems.loads.sun.glazedArea,
  });
  results.requirement({ ...LEVEL, value: level, unrounded, limit });
  results.note(LIMITS_NOTE);
  results.verdict();
  results.result({
    ...USABLE_AREA,
    value: figures.calc({ ...USABLE_AREA, name: 'Usable_area', formula: sizes.area.total }),
    decimals: 0,
  });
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
