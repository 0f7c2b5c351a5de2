import { t, type Text } from '../../../core/text';
import { AREA, VOLUME } from '../../../functions/measures';
import { NET_SHARE } from '../../../methods/lu/dwelling/building';
import { hab } from '../../../methods/lu/source';
import { type Book, f, given, iff, type Term } from '../../kit';

export interface StoreyData {
  name: Text;
  area: number;
  volume?: number;
  volumeBelow?: number;
}

const SHEET = {
  name: t('Storeys', 'Étages'),
  title: t('Reference area from the storeys', 'Surface de référence d’après les étages'),
  intro: t(
    'Optional, for an existing block of flats: this list replaces the reference area on Project. Count heated basements; leave out plant rooms.',
    'Facultatif, pour un immeuble existant : cette liste remplace la surface de référence de la feuille Projet. Comptez les sous-sols conditionnés, mais pas les locaux techniques.',
  ),
};
const clause = hab('5.7.1');

/** Native formulas, since LU_A_N_SIMPLIFIED would be a sixth call in the chain. */
export function storeys(book: Book, isAllowed: Term, items?: StoreyData[]) {
  const sheet = book.sheet(SHEET);
  const table = sheet.table(book.list({ id: 'storeys', items, rows: 5 }), {
    name: { label: t('Storey', 'Étage'), value: (item) => item.name },
  });
  const area = table.input({
    label: t('Floor area on outside dimensions', 'Surface de plancher en dimensions extérieures'),
    accepts: AREA,
    width: 16,
    value: (item) => item.area,
  });
  const volume = table.input({
    label: t('Under a roof: gross volume', 'Sous toiture : volume brut'),
    symbol: 'V_e,OG',
    accepts: VOLUME,
    optional: true,
    width: 16,
    value: (item) => item.volume,
  });
  const below = table.input({
    label: t('Gross volume of the storey below', 'Volume brut de l’étage inférieur'),
    symbol: 'V_e,OG−1',
    accepts: VOLUME,
    when: given(volume),
    width: 16,
    value: (item) => item.volumeBelow,
  });
  table.refuse(f`NOT(${isAllowed})`, t('for existing flats only', 'pour un immeuble existant seulement'));
  const counted = table.calc({
    label: t('Area counted', 'Surface imputable'),
    symbol: 'A_GF',
    unit: 'm²',
    clause,
    total: true,
    formula: iff(given(volume), f`${area}*MIN(1,${volume}/${below})`, area),
  });
  const form = sheet.form();
  const share = form.constant({
    label: t('Net area over gross area', 'Rapport de la surface nette à la surface brute'),
    clause,
    value: NET_SHARE,
  });
  const isListed = f`${table.count}>0`;
  const net = form.calc({
    label: t('Energy reference area', 'Surface de référence énergétique'),
    symbol: 'A_n',
    unit: 'm²',
    clause,
    result: true,
    when: isListed,
    formula: f`${share}*${counted.total}`,
  });
  return { isListed, area: net };
}
