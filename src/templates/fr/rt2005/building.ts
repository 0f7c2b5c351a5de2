import { t } from '../../../core/text';
import { FR_REF_COEFFICIENT, FR_REF_PERMEABILITY } from '../../../functions/fr/rt2005/envelope';
import { CATEGORIES } from '../../../functions/fr/rt2005/shared-arguments';
import { AREA } from '../../../functions/measures';
import { rt2005 } from '../../../methods/fr/sources';
import { type Book, call, f, is, type SheetBuilder } from '../../kit';
import { caption, type Example, inputsOf, listTable } from '../entries';

export const BUILDING_SHEET = {
  name: t('Building', 'Bâtiment'),
  intro: t(
    'Climate zones and the categories CE1 (not meant to be cooled) and CE2 are defined in the annexes of the order. Take the dwellings and the other parts of a mixed building separately.',
    'Les zones climatiques et les catégories CE1 (sans refroidissement de référence) et CE2 sont définies dans les annexes de l’arrêté. Traitez séparément les logements et les autres parties d’un bâtiment mixte.',
  ),
};

export function building(book: Book, sheet: SheetBuilder, example: Example | undefined) {
  const { args } = FR_REF_COEFFICIENT;
  const input = inputsOf(sheet.form(), example);
  const name = input('Project_name', { ...caption('Project', 'Projet'), accepts: 'text', optional: true });
  const site = {
    use: input('Main_use', { ...caption('Main use', 'Usage principal'), accepts: args.use }),
    zone: input('Climate_zone', {
      ...caption('Climate zone', 'Zone climatique'),
      clause: rt2005('art. 2'),
      accepts: args.zone,
    }),
    altitude: input('Altitude', { ...caption('Altitude', 'Altitude'), accepts: args.altitude, decimals: 0 }),
    permit: input('Permit_period', {
      ...caption('Date of the permit application', 'Date de la demande de permis'),
      accepts: args.permit,
      default: 'from 2009',
    }),
  };

  const { list, column } = listTable(book, sheet, example, {
    id: 'zones',
    title: t('Zones by use', 'Zones par usage'),
    item: t('Zone', 'Zone'),
    required: true,
  });
  const uses = column('use', { ...caption('Use', 'Usage'), accepts: args.use });
  const areas = column('area', { ...caption('Useful area', 'Surface utile'), accepts: AREA, total: true });
  const category = column('category', {
    ...caption('Category', 'Catégorie'),
    clause: rt2005('art. 8'),
    accepts: { choices: CATEGORIES },
  });
  const permeability = sheet.form().calc({
    ...caption(
      'Reference air permeability at 4 Pa',
      'Perméabilité à l’air de référence sous 4 Pa',
      'Q_4,réf',
    ),
    name: 'Q_4_ref',
    decimals: 2,
    result: true,
    formula: call(FR_REF_PERMEABILITY, { uses: uses.all, areas: areas.all }),
  });
  const isDwelling = is(site.use, 'house', 'apartments');
  return {
    name,
    site,
    isDwelling,
    isOther: f`NOT(${isDwelling})`,
    zones: list,
    isCe1: is(category, 'CE1'),
    permeability,
  };
}

export type Project = ReturnType<typeof building>;
