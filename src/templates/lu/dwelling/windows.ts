import { t, type Text } from '../../../core/text';
import {
  LU_F_HORIZON_EXISTING,
  LU_F_PROJECTION_EXISTING,
  LU_F_SHADE,
  LU_F_W_V,
  LU_G_STANDARD,
  LU_I_S,
} from '../../../functions/lu/dwelling/gains';
import { degrees, POSITIVE_FRACTION } from '../../../functions/measures';
import { type Obstacle, STANDARD_GLAZED_SHARE } from '../../../methods/lu/dwelling/sun';
import { hab } from '../../../methods/lu/source';
import {
  type Book,
  call,
  dash,
  f,
  given,
  iff,
  is,
  join,
  maybe,
  MONTH,
  type Table,
  type Term,
} from '../../kit';
import type { Caption } from '../../kit/quantity';
import { YES_OR_NO, ZERO } from '../rows';
import { ORIENTATION, SLOPE } from '../summer-windows';
import { type ElementData, lossColumns, type Losses } from './elements';
import type { Dwelling } from './project';

export interface WindowData extends ElementData {
  orientation: number;
  slope?: number;
  g: number;
  glazedShare?: number;
  horizon?: number;
  overhang?: number;
  fin?: number;
}

const SHEET = {
  name: t('Windows', 'Fenêtres'),
  intro: t(
    'Areas are rough openings, frame included. Angles are seen from the centre of the window; leave them empty where nothing casts shade: each factor is then 0.95.',
    'Les surfaces sont celles du gros œuvre, cadre compris. Les angles sont vus du centre de la fenêtre ; laissez-les vides en l’absence d’obstacle : chaque facteur vaut alors 0,95.',
  ),
};

/** An existing building may take one factor of each kind for all its windows. */
function flatRateShading({ form, isOld }: Dwelling) {
  const shared = { clause: LU_F_HORIZON_EXISTING.clause, optional: true, when: isOld };
  const { depth } = LU_F_PROJECTION_EXISTING.args;
  form.section(
    t(
      'Existing building: shade on windows without angles',
      'Bâtiment existant : ombrage des fenêtres sans angles',
    ),
  );
  const surroundings = form.input({
    ...shared,
    label: LU_F_HORIZON_EXISTING.args.surroundings.help,
    name: 'Surroundings',
    accepts: LU_F_HORIZON_EXISTING.args.surroundings,
  });
  const overhang = form.input({
    ...shared,
    label: t('Depth of overhangs', 'Profondeur des surplombs horizontaux'),
    name: 'Overhang_depth',
    accepts: depth,
  });
  const fin = form.input({
    ...shared,
    label: t('Depth of side fins', 'Profondeur des surplombs latéraux'),
    name: 'Fin_depth',
    accepts: depth,
  });
  const rate = (label: Text, symbol: string, when: Term, formula: Term) => ({
    isGiven: when,
    value: maybe(form.calc({ label, symbol, when, formula })),
  });
  const projection = (obstacle: 'overhang' | 'side fin', depth: Term) =>
    call(LU_F_PROJECTION_EXISTING, { obstacle, depth });
  return {
    horizon: rate(
      t('Factor for the surroundings', 'Facteur pour l’environnement'),
      'F_h',
      f`${surroundings}<>${dash}`,
      call(LU_F_HORIZON_EXISTING, { surroundings }),
    ),
    overhang: rate(
      t('Factor for overhangs', 'Facteur pour les surplombs horizontaux'),
      'F_0',
      given(overhang),
      projection('overhang', overhang),
    ),
    'side fin': rate(
      t('Factor for side fins', 'Facteur pour les surplombs latéraux'),
      'F_f',
      given(fin),
      projection('side fin', fin),
    ),
  };
}

function shading(
  table: Table<WindowData>,
  dwelling: Dwelling,
  plane: { orientation: Term; slope: Term },
): Term {
  const flatRate = flatRateShading(dwelling);
  const angle = (label: Text, value?: (item: WindowData) => number | undefined) =>
    table.input({ label, accepts: degrees(0, 90), optional: true, value });
  const horizon = angle(t('Horizon angle', 'Angle d’horizon'), (item) => item.horizon);
  const overhang = angle(t('Overhang', 'Surplomb horizontal'), (item) => item.overhang);
  const fin = angle(t('Side fin, on the south side', 'Surplomb latéral, côté sud'), (item) => item.fin);
  const otherFin = angle(t('Fin on the other side', 'Surplomb de l’autre côté'));
  const factor = (obstacle: Obstacle, caption: Caption, first: Term, second?: Term) => {
    const byAngle = call(LU_F_SHADE, { obstacle, ...plane, angle: first, other_fin: second });
    const hasAngle = f`COUNT(${join(second ? [first, second] : [first], ',')})>0`;
    const { isGiven, value } = flatRate[obstacle];
    const own = table.calc({
      ...caption,
      width: 12,
      when: f`OR(${hasAngle},NOT(${isGiven}))`,
      formula: byAngle,
    });
    return f`IF(${given(own)},${maybe(own)},${value})`;
  };
  const factors = [
    factor(
      'horizon',
      { label: t('Horizon factor', 'Facteur d’horizon'), symbol: 'F_h', clause: hab('5.2.1.8.1') },
      horizon,
    ),
    factor(
      'overhang',
      { label: t('Overhang factor', 'Facteur de surplomb'), symbol: 'F_0', clause: hab('5.2.1.8.2') },
      overhang,
    ),
    factor(
      'side fin',
      { label: t('Fin factor', 'Facteur latéral'), symbol: 'F_f', clause: hab('5.2.1.8.3') },
      fin,
      otherFin,
    ),
  ];
  return join(factors, '*');
}

export function windows(book: Book, dwelling: Dwelling, items?: WindowData[]) {
  const sheet = book.sheet(SHEET);
  const list = book.list({ id: 'windows', items, rows: 8 });
  const first = sheet.table(list, {
    title: t('Heat loss', 'Déperditions'),
    name: { label: t('Window', 'Fenêtre'), value: (item) => item.name },
  });
  const losses: Losses<WindowData> = { ...lossColumns(book, first, true), list, names: first.names };

  const glazing = sheet.table(list, { title: t('Glazing', 'Vitrage') });
  const orientation = glazing.input({ ...ORIENTATION, value: (item) => item.orientation });
  const slope = glazing.input({ ...SLOPE, default: 90, value: (item) => item.slope });
  const g = glazing.input({
    label: t(
      'g-value; uncoated: 0.87 single, 0.75 double',
      'Valeur g ; sans couche : 0,87 simple, 0,75 double',
    ),
    symbol: 'g',
    clause: LU_G_STANDARD.clause,
    accepts: POSITIVE_FRACTION,
    width: 16,
    value: (item) => item.g,
  });
  const glazedShare = glazing.input({
    label: t('Glazed share', 'Quote-part vitrée'),
    symbol: 'F_G',
    accepts: POSITIVE_FRACTION,
    default: STANDARD_GLAZED_SHARE,
    value: (item) => item.glazedShare,
  });
  const pane = glazing.calc({
    label: t('Oblique sun and dirt', 'Incidence et encrassement'),
    symbol: 'F_w·F_V',
    width: 13,
    formula: call(LU_F_W_V, { orientation, slope }),
  });

  const shade = sheet.table(list, { title: t('Shade', 'Ombrage') });
  const shaded = shading(shade, dwelling, { orientation, slope });
  const sunlit = shade.calc({
    label: t(
      'Effective glazed area, if it faces outside',
      'Surface vitrée utile, si elle donne sur l’extérieur',
    ),
    unit: 'm²',
    clause: hab('5.2.1.8'),
    width: 17,
    formula: iff(is(losses.faces, 'outside'), f`${losses.area}*${glazedShare}*${pane}*${shaded}`, ZERO),
  });
  return { ...losses, orientation, slope, g, sunlit };
}

export type Windows = ReturnType<typeof windows>;

/** The mean solar power through all the windows in a month, in W, for their own g and for g = 1. */
export function sun(book: Book, { form }: Dwelling, { list, orientation, slope, g, sunlit }: Windows) {
  form.section(t('Sun', 'Soleil'));
  const geometricMean = form.input({
    label: LU_I_S.args.geometric_mean.help,
    clause: hab('5.2.1.8'),
    name: 'Geometric_mean',
    accepts: YES_OR_NO,
    default: 'no',
  });
  const table = book
    .sheet({
      name: t('Sun', 'Soleil'),
      title: t('Irradiance on the windows', 'Rayonnement sur les fenêtres'),
    })
    .table(list);
  const irradiance = table.monthly({
    label: t('Mean irradiance', 'Intensité moyenne du rayonnement'),
    symbol: 'I_S',
    decimals: 0,
    formula: call(LU_I_S, { month: MONTH, orientation, slope, geometric_mean: geometricMean }),
  });
  return {
    power: f`SUMPRODUCT(${sunlit.all},${g.all},${irradiance.all})`,
    clearPower: f`SUMPRODUCT(${sunlit.all},${irradiance.all})`,
  };
}
