import { t, type Text } from '../../core/text';
import { R_TOTAL } from '../../functions/be-transmission/layers';
import { CONDUCTIVITY, RESISTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, call, dash, f, iff, later, type SheetBuilder, type Term } from '../kit';
import { BUILD_UP, type BuildUpData, CORRECTED_U, PLAIN_RESISTANCE, TOTAL_RESISTANCE } from './build-up';
import { corrections, type CorrectionsData } from './corrections';
import { type Layers, layers, type Library } from './layers';

export interface ConstructionData extends BuildUpData {
  name: Text;
}

export const CONSTRUCTIONS_SHEET = {
  name: t('Constructions', 'Compositions'),
  title: t('Constructions: from layers to U', 'Compositions : des couches à la valeur U'),
  intro: t(
    'Name each build-up and list its layers from inside to outside, in metres. Choose a material, or type your own λ or R. The cold side is “inside” towards any room, cellar or crawl space. Under tiles or slates the air is well ventilated. Leave out loose floor coverings, unsealed false ceilings and fill with λ over 0.4. Fasteners, inverted roofs and tapered roofs change U from the Corrections sheet.',
    'Nommez chaque composition et énumérez ses couches de l’intérieur vers l’extérieur, en mètres. Choisissez un matériau, ou saisissez votre λ ou R. Le côté froid est « intérieur » vers tout local, cave ou vide sanitaire. Sous des tuiles ou ardoises, l’air est fortement ventilé. Omettez les revêtements amovibles, les faux plafonds non étanches et les remblais de λ supérieur à 0,4. Fixations, toitures inversées et pentes intégrées modifient U depuis la feuille Corrections.',
  ),
};

/** Wide enough for headings of two lines and units of one, so that two cards fit a page. */
const ROOMY = { width: 13 };

export function constructions(
  book: Book,
  sheets: Record<'cards' | 'corrections', SheetBuilder>,
  library: Library,
  data?: CorrectionsData & { constructions?: ConstructionData[] },
) {
  // An example that describes none keeps a single page of empty cards.
  const list = book.list({ id: 'constructions', items: data?.constructions, rows: data ? 2 : 5 });
  const { head, lines, name } = sheets.cards.cards(list, {
    name: { label: t('Construction', 'Composition'), value: (item) => item.name },
    size: 8,
    lines: (item) => item.layers,
  });
  const heatFlow = head.input({ ...BUILD_UP.heatFlow, width: 21, value: (item) => item.heatFlow });
  const boundary = head.input({ ...BUILD_UP.boundary, value: (item) => item.boundary });
  const openings: Term = head.input({
    ...BUILD_UP.openings,
    width: 11,
    when: later(() => stack.isSlightlyVentilated),
    value: (item) => item.openings,
  });
  const bound = head.input({ ...BUILD_UP.bound, value: (item) => item.bound });
  const other = head.input({ ...BUILD_UP.correction, value: (item) => item.correction });
  const stack: Layers = layers(lines, library, { heatFlow, openings });
  const plain = { ...stack.plain, heat_flow: heatFlow, boundary };
  const total = head.calc({
    ...ROOMY,
    ...TOTAL_RESISTANCE,
    formula: call(R_TOTAL, { ...plain, ...stack.crossed, bound }),
  });

  const added = corrections(
    book,
    sheets.corrections,
    later(() => overview.names),
    data,
  );
  const overview = sheets.corrections.table(list, {
    title: t('Overview of the constructions', 'Récapitulatif des compositions'),
  });
  const ofInsulation = (label: Text, symbol: string, unit: string, cell: Term) =>
    overview.calc({ label, symbol, unit, formula: iff(f`ISNUMBER(${cell})`, cell, dash) });
  const figures = {
    total: overview.calc({ ...TOTAL_RESISTANCE, formula: total }),
    plain: overview.calc({ ...PLAIN_RESISTANCE, formula: call(R_TOTAL, plain) }),
    thickness: ofInsulation(
      t('Main insulation: thickness', 'Isolant principal : épaisseur'),
      'd_ins',
      'm',
      stack.insulation.thickness,
    ),
    conductivity: ofInsulation(
      t('Main insulation: λ', 'Isolant principal : λ'),
      'λ_ins',
      CONDUCTIVITY.unit,
      stack.insulation.conductivity,
    ),
  };
  const { correction, tapered } = added.calculate(figures);

  const listed = head.calc({
    ...ROOMY,
    label: t('Fasteners and rain', 'Fixations et pluie'),
    symbol: 'ΔU',
    unit: CORRECTED_U.unit,
    clause: drt('7.2.1', 'Eq. 10'),
    formula: correction(name),
  });
  const u = head.calc({
    ...ROOMY,
    ...CORRECTED_U,
    formula: f`IF(${tapered.area(name)}>0,${tapered.loss(name)}/${tapered.area(name)},1/${total})+${listed}+N(${other})`,
    result: true,
  });
  return {
    names: overview.names,
    total: figures.total,
    resistance: overview.calc({
      label: t('Layers alone', 'Couches seules'),
      symbol: 'ΣR',
      unit: RESISTANCE.unit,
      formula: stack.resistance,
    }),
    u: overview.calc({ ...CORRECTED_U, formula: u }),
    boundary: {
      ...overview.calc({ label: BUILD_UP.boundary.label, text: true, width: 11, formula: boundary }),
      choices: boundary.choices,
    },
  };
}

export type Constructions = ReturnType<typeof constructions>;
