import { t } from '../../../core/text';
import { FR_CEP_LIMIT, FR_CEP_MAX_APPLIES, FR_TIC_LIMIT } from '../../../functions/fr/rt2005/requirements';
import { rt2005 } from '../../../methods/fr/sources';
import { call, f, iff, is, type SheetBuilder } from '../../kit';
import type { Requirement } from '../../kit/summary/results';
import { caption, columnsOf, type Example, inputsOf } from '../entries';
import type { Project } from './building';

export const REQUIREMENTS_SHEET = {
  name: t('Requirements', 'Exigences'),
  intro: t(
    'Enter the results of a Th-C-E program, in primary energy a year. C_ep,max and the minimum characteristics come from later articles of the order.',
    'Saisissez les résultats d’un logiciel Th-C-E, en énergie primaire par an. C_ep,max et les caractéristiques minimales viennent des articles suivants de l’arrêté.',
  ),
};

const condition = (number: number) => rt2005(`art. 9-1 (${number}°)`);

function summerComfort(sheet: SheetBuilder, { zones, isCe1 }: Project): Requirement {
  const table = sheet.table(zones, {
    title: t(
      'Summer temperature of CE1 zones, by Th-C-E (not that of RT 2000)',
      'Température d’été des zones CE1, selon Th-C-E (pas celle de la RT 2000)',
    ),
  });
  const column = columnsOf(table);
  const shared = { accepts: FR_TIC_LIMIT.args.tic_ref, when: isCe1 };
  const tIc = column('t_ic', { ...caption('Project', 'Projet', 'T_ic'), ...shared });
  const reference = column('t_ic_ref', { ...caption('Reference', 'Référence', 'T_ic,réf'), ...shared });
  const limit = table.calc({
    ...caption('Limit, at least 26 °C', 'Limite, 26 °C au moins'),
    when: isCe1,
    formula: call(FR_TIC_LIMIT, { tic_ref: reference }),
  });
  const common = { unit: 'K', clause: condition(3) };
  const excess = table.calc({
    ...caption('Above the limit', 'Dépassement'),
    ...common,
    when: isCe1,
    formula: f`${tIc}-${limit}`,
  });
  const words = {
    ...caption('Summer: largest excess over the limit', 'Été : plus grand dépassement de la limite', 'ΔT_ic'),
    ...common,
  };
  const value = sheet
    .form()
    .calc({ ...words, name: 'T_ic_excess', when: f`COUNT(${excess.all})>0`, formula: f`MAX(${excess.all})` });
  return { ...words, value, limit: f`0` };
}

export function requirements(
  sheet: SheetBuilder,
  project: Project,
  example: Example | undefined,
): Requirement[] {
  const { site, isDwelling, isOther } = project;
  const { use, permit } = site;
  const form = sheet.form();
  const input = inputsOf(form, example);
  const accepts = FR_CEP_LIMIT.args.cep_ref;

  const all = {
    ...caption('Conventional consumption', 'Consommation conventionnelle', 'C_ep'),
    unit: 'kWh/m²',
    clause: condition(1),
  };
  const cep = input('C_ep', { ...all, accepts });
  const reference = input('C_ep_ref', {
    ...all,
    ...caption('Reference consumption', 'Consommation de référence', 'C_ep,réf'),
    accepts,
  });
  const asCe2 = input('C_ep_ref_CE2', {
    ...all,
    ...caption(
      'If CE1 and air-conditioned: the reference as CE2',
      'Si CE1 et climatisé : la référence en CE2',
      'C_ep,réf',
    ),
    accepts,
    optional: true,
    when: f`AND(${isOther},${is(permit, 'to 2007')})`,
  });
  const limit = form.calc({
    ...caption('Limit on C_ep', 'Limite de C_ep'),
    name: 'C_ep_limit',
    formula: call(FR_CEP_LIMIT, { cep_ref: reference, use, permit, cep_ref_ce2: asCe2 }),
  });

  const clause = condition(2);
  const wood = input('Wood_share', {
    ...caption('Share of the area heated by wood', 'Part de la surface chauffée au bois'),
    clause,
    accepts: FR_CEP_MAX_APPLIES.args.wood_share,
    default: 0,
    decimals: 2,
    when: isDwelling,
  });
  const applies = form.calc({
    ...caption('C_ep,max applies (1) or not (0)', 'C_ep,max s’applique (1) ou non (0)'),
    decimals: 0,
    formula: iff(isDwelling, call(FR_CEP_MAX_APPLIES, { use, wood_share: wood }), f`0`),
  });
  const capped = { accepts, when: f`${applies}=1` };
  const three = {
    ...caption('Heating, cooling and hot water', 'Chauffage, refroidissement et eau chaude'),
    unit: 'kWh/m²',
    clause,
  };
  const threeUses = input('C_ep_three_uses', { ...three, ...capped });
  const most = input('C_ep_max', {
    ...caption('Maximum for these three uses', 'Maximum pour ces trois usages', 'C_ep,max'),
    clause,
    ...capped,
  });

  const minimums = {
    ...caption(
      'Number of minimum characteristics of Title III not met',
      'Nombre de caractéristiques minimales du titre III non respectées',
    ),
    clause: condition(4),
    decimals: 0,
  };
  const unmet = input('Minimums_not_met', {
    ...minimums,
    accepts: { unit: '', min: 0, max: 100, whole: true },
  });
  return [
    { ...all, value: cep, limit },
    { ...three, value: threeUses, limit: most },
    summerComfort(sheet, project),
    { ...minimums, value: unmet, limit: f`0` },
  ];
}
