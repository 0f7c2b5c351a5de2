import { t, type Text } from '../../core/text';
import { HV_UNHEATED } from '../../functions/be-transmission/unheated';
import { AREA, TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, f, type SheetBuilder, type Term } from '../kit';
import { countNamed, sumNamed } from '../kit/by-name';
import { FACTOR, LOSS } from './sides';

export interface UnheatedData {
  unheatedSpaces?: { name: Text; volume: number; airtightness: number }[];
  unheatedElements?: { name: Text; space: Text; area: number; u: number }[];
}

export const UNHEATED_SHEET = {
  name: t('Unheated spaces', 'Espaces non chauffés'),
  title: t('Adjoining unheated spaces in detail', 'Espaces adjacents non chauffés en détail'),
  intro: t(
    'A space that is not described here counts as outside air in winter and as heated in summer. Airtightness: 1 tight with no door or window, 2 tight, 3 with small vents, 4 leaky or vented, 5 very leaky. A detailed space may adjoin one energy sector only.',
    'Un espace non décrit ici compte comme l’extérieur en hiver et comme chauffé en été. Étanchéité : 1 étanche sans porte ni fenêtre, 2 étanche, 3 à petites ouvertures, 4 non étanche ou ventilé, 5 très peu étanche. Un espace détaillé ne peut jouxter qu’un secteur énergétique.',
  ),
};

/** `inward` gives ΣU·A between the heated volume and the space of this name. */
export function unheated(book: Book, sheet: SheetBuilder, inward: (name: Term) => Term, data?: UnheatedData) {
  const spaces = sheet.table(book.list({ id: 'unheated_spaces', items: data?.unheatedSpaces, rows: 2 }), {
    name: { label: t('Space', 'Espace'), value: (item) => item.name },
  });
  const shell = sheet.table(book.list({ id: 'unheated_elements', items: data?.unheatedElements, rows: 4 }), {
    title: t(
      'Elements between those spaces and outside air, without those against soil',
      'Parois de ces espaces vers l’extérieur, sans celles contre terre',
    ),
    name: { label: t('Element', 'Paroi'), value: (item) => item.name },
  });
  const space = shell.input({
    label: t('Space', 'Espace'),
    accepts: { among: spaces.names },
    width: 18,
    value: (item) => item.space,
  });
  const area = shell.input({
    label: t('Area', 'Surface'),
    symbol: 'A',
    accepts: AREA,
    value: (item) => item.area,
  });
  const u = shell.input({
    label: t('U-value', 'Valeur U'),
    symbol: 'U',
    accepts: TRANSMITTANCE,
    value: (item) => item.u,
  });
  const loss = shell.calc({ ...LOSS, symbol: 'U·A', formula: f`${u}*${area}` });

  const { args } = HV_UNHEATED;
  const volume = spaces.input({
    label: t('Volume', 'Volume'),
    symbol: 'V_u',
    accepts: args.volume,
    value: (item) => item.volume,
  });
  const airtightness = spaces.input({
    label: t('Airtightness, 1 to 5', 'Étanchéité, de 1 à 5'),
    clause: drt('14', 'Table 6'),
    accepts: args.airtightness,
    value: (item) => item.airtightness,
  });
  spaces.refuse(
    f`${countNamed(space, spaces.name)}=0`,
    t('list its elements to outside air below', 'listez ci-dessous ses parois vers l’extérieur'),
  );
  const transfer = (label: Text, symbol: string, equation: string, formula: Term) =>
    spaces.calc({ label, symbol, unit: 'W/K', clause: drt('14', equation), formula });
  const fromInside = transfer(
    t('From the heated volume', 'Depuis le volume chauffé'),
    'H_T,iu',
    'Eq. 96',
    inward(spaces.name),
  );
  const through = transfer(
    t('Out through its elements', 'Sortant par ses parois'),
    'H_T,ue',
    'Eq. 97',
    sumNamed(spaces.name, space, loss),
  );
  const byAir = transfer(
    t('Out by air', 'Sortant par l’air'),
    'H_V,ue',
    'Eq. 39',
    call(HV_UNHEATED, { volume, airtightness }),
  );
  const b = spaces.calc({
    ...FACTOR,
    clause: drt('14', 'Eq. 37'),
    formula: f`(${through}+${byAir})/(${fromInside}+${through}+${byAir})`,
    result: true,
  });
  return { names: spaces.names, b };
}

export type Unheated = ReturnType<typeof unheated>;
