import { t } from '../../../core/text';
import { LU_F_DWW } from '../../../functions/lu/dwelling/energy';
import { LU_E_H_EXISTING } from '../../../functions/lu/dwelling/heating';
import { LU_QWW } from '../../../functions/lu/dwelling/hot-water';
import { LU_C_WIRK, LU_F_G } from '../../../functions/lu/dwelling/losses';
import { LU_U_REF } from '../../../functions/lu/dwelling/requirements';
import { SETBACKS } from '../../../functions/lu/words/dwelling';
import { VOLUME } from '../../../functions/measures';
import type { Category } from '../../../methods/lu/dwelling/building';
import type { Control } from '../../../methods/lu/dwelling/heating-need';
import { type Permit, TABLE_5 } from '../../../methods/lu/dwelling/reference';
import { hab } from '../../../methods/lu/source';
import type { Construction } from '../../../methods/lu/summer';
import { type Book, f, iff, is, later, type Term } from '../../kit';
import { YES_OR_NO } from '../rows';
import { identity, type WorksData } from '../works';
import { type StoreyData, storeys } from './storeys';

export interface DwellingProjectData extends WorksData {
  category: Category;
  dwellings: number;
  volume: number;
  construction: Construction;
  permit?: Permit;
  setback?: boolean;
  control?: Control;
  simplifiedPlant?: boolean;
  storeys?: StoreyData[];
}

const SHEET = {
  name: t('Project', 'Projet'),
  title: t('Project data', 'Données du projet'),
  intro: t(
    'Choose the kind of project first: it decides what the other sheets ask. The reference area is the net heated floor area. The volume is on outside dimensions.',
    'Choisissez d’abord la nature du projet : elle décide de ce que demandent les autres feuilles. La surface de référence est la surface de plancher nette chauffée. Le volume est en dimensions extérieures.',
  ),
};

export function project(book: Book, data?: DwellingProjectData) {
  const form = book.sheet(SHEET).form();
  const isListed: Term = later(() => listed.isListed);
  const works = identity(form, 'dwellings', data, f`NOT(${isListed})`);
  const area = form.calc({
    label: t('Reference area used, typed or from Storeys', 'Surface retenue, saisie ou d’après Étages'),
    symbol: 'A_n',
    unit: 'm²',
    name: 'Reference_area_used',
    formula: iff(
      isListed,
      later(() => listed.area),
      works.area,
    ),
  });
  const volume = form.input({
    label: t('Gross heated volume', 'Volume brut chauffé'),
    symbol: 'V_e',
    clause: hab('5.1.4'),
    name: 'Volume',
    accepts: VOLUME,
    value: data?.volume,
  });
  const category = form.input({
    label: LU_QWW.args.category.help,
    clause: hab('6.1', 'Table 20'),
    name: 'Category',
    accepts: LU_QWW.args.category,
    value: data?.category,
  });
  const listed = storeys(book, f`AND(${works.isOld},${is(category, 'flats')})`, data?.storeys);
  const dwellings = form.input({
    label: LU_F_DWW.args.dwellings.help,
    symbol: 'n_WE',
    name: 'Dwellings',
    accepts: LU_F_DWW.args.dwellings,
    decimals: 0,
    value: data?.dwellings,
  });
  const permit = form.input({
    label: LU_U_REF.args.permit.help,
    clause: TABLE_5,
    name: 'Permit',
    accepts: LU_U_REF.args.permit,
    default: 'from 2017',
    value: data?.permit,
  });
  const construction = form.input({
    label: t(
      'Construction: timber is light, solid throughout is heavy',
      'Construction : légère en bois, lourde si entièrement massive',
    ),
    clause: hab('5.2.1.9'),
    name: 'Construction',
    accepts: LU_C_WIRK.args.construction,
    value: data?.construction,
  });

  form.section(t('Heating', 'Chauffage'));
  // The weekend setback is barred from certificates (§5.2.1.6).
  const setback = form.input({
    label: t(
      'Temperature setback; none only if the plant cannot do it',
      'Réduction de température ; aucune seulement si l’installation ne le permet pas',
    ),
    clause: hab('5.2.1.6'),
    name: 'Setback',
    accepts: { choices: { night: SETBACKS.night, none: SETBACKS.none } },
    default: 'night',
    value: data?.setback === false ? 'none' : undefined,
  });
  const control = form.input({
    label: LU_F_G.args.control.help,
    clause: LU_F_G.clause,
    name: 'Control',
    accepts: LU_F_G.args.control,
    value: data?.control,
  });
  const simplified = form.input({
    label: t(
      'Use the simplified tables for existing plant',
      'Utiliser les tableaux simplifiés des installations existantes',
    ),
    clause: hab('6.4'),
    name: 'Simplified_plant',
    accepts: YES_OR_NO,
    when: f`NOT(${works.isNew})`,
    default: 'no',
    value: data?.simplifiedPlant,
  });
  const isSimplified = is(simplified, 'yes');
  const pipeInsulation = form.input({
    label: LU_E_H_EXISTING.args.insulation.help,
    clause: hab('6.4'),
    name: 'Pipe_insulation',
    accepts: LU_E_H_EXISTING.args.insulation,
    when: isSimplified,
  });
  return {
    ...works,
    area,
    form,
    volume,
    category,
    dwellings,
    permit,
    construction,
    setback,
    control,
    isSimplified,
    isDetailed: f`NOT(${isSimplified})`,
    pipeInsulation,
  };
}

export type Dwelling = ReturnType<typeof project>;
