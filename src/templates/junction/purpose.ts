import { t, type Text } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { PSI_E_LIM } from '../../functions/be-junctions/defaults';
import { SOIL_EXTENT } from '../../functions/conduction/ground';
import { CHI_E_ON_LINE, U_NUMERICAL } from '../../functions/conduction/procedures';
import { nc, numerical } from '../../methods/be-junctions/source';
import { SOIL_RULE, WIDEST_NEEDED } from '../../methods/be-numerical/rules';
import { f, type Form, is } from '../kit';
import { type Detail, DETAILS, type Procedure, PROCEDURES } from './choices';
import { requiredSoil } from './soil';

export type JunctionType = NonNullable<ReturnType<typeof PSI_E_LIM.args.type.read>[number]>;

export interface PurposeData {
  name: Text;
  detail: Detail;
  procedure?: Procedure;
  type?: JunctionType;
  width?: number;
  edgeInFloor?: boolean;
  perMetre?: number;
  linePsi?: number;
  area?: number;
  simplifications?: Text;
}

export const DETAIL_SHEET = {
  name: t('Detail', 'Détail'),
  title: t('Detail to be simulated', 'Détail à simuler'),
  intro: t(
    'Choose a ready-made detail and give its sizes below, or choose “free blocks” and fill in the sheets Free blocks and Flanks. Grey rows do not apply.',
    'Choisissez un détail type et donnez ses dimensions ci-dessous, ou choisissez « blocs libres » et remplissez les feuilles Blocs libres et Parois adjacentes. Les lignes grises sont sans objet.',
  ),
};

/** What is modelled, and which of the annex's procedures follows. */
export function purpose(form: Form, data?: PurposeData) {
  form.section(t('Junction', 'Nœud constructif'));
  const name = form.input({
    label: t('Name', 'Nom'),
    name: 'Junction_name',
    accepts: 'text',
    optional: true,
    value: data?.name,
  });
  const detail = form.input({
    label: t('Detail', 'Détail'),
    name: 'Detail',
    accepts: { choices: DETAILS },
    value: data?.detail,
  });
  const free = is(detail, 'free blocks');
  const procedure = form.input({
    label: t('What the free blocks are a model of', 'Ce que modélisent les blocs libres'),
    clause: numerical('7'),
    name: 'Procedure',
    accepts: { choices: PROCEDURES },
    default: 'linear junction',
    when: free,
    value: data?.procedure,
  });
  const freeLinear = is(procedure, 'linear junction', 'slab on ground', 'floor over cellar');
  const point = f`OR(${is(detail, 'bar through insulation')},${is(procedure, 'point junction', 'point on a line')})`;
  const element = is(procedure, 'U of an element');
  const linear = f`NOT(OR(${point},${element}))`;
  const type = form.input({
    label: t('Type of junction, for its limit', 'Type de nœud, pour sa valeur limite'),
    clause: nc('4.2', 'Table 1'),
    name: 'Junction_type',
    accepts: PSI_E_LIM.args.type,
    when: freeLinear,
    value: data?.type,
  });
  const onGround = f`OR(${is(detail, 'foundation')},${is(procedure, 'slab on ground')})`;
  const withSoil = f`OR(${is(detail, 'foundation')},${is(procedure, 'slab on ground', 'floor over cellar')})`;
  return { name, detail, procedure, type, free, linear, point, element, onGround, withSoil };
}

export type Purpose = ReturnType<typeof purpose>;

/** What only some procedures ask for. */
export function particulars(
  form: Form,
  { procedure, element, onGround, withSoil }: Purpose,
  data?: PurposeData,
) {
  form.section(t('Soil', 'Massif de sol'));
  const width = form.input({
    label: t(
      'Width of the building across the footing (2A/P if it is no rectangle)',
      'Largeur du bâtiment perpendiculairement à la fondation (2A/P s’il n’est pas rectangulaire)',
    ),
    symbol: 'b',
    clause: SOIL_RULE,
    name: 'Building_width',
    accepts: SOIL_EXTENT.args.width,
    default: WIDEST_NEEDED,
    when: withSoil,
    value: data?.width,
  });
  const soil = requiredSoil(form, width, withSoil);
  const edgeInFloor = form.input({
    label: t(
      'The floor’s U already counts the edge insulation',
      'Le U du plancher compte déjà l’isolation périphérique',
    ),
    clause: numerical('7.3', 'Eq. 12'),
    name: 'Edge_in_floor',
    accepts: { choices: YES_NO },
    default: 'no',
    when: onGround,
    value: data?.edgeInFloor,
  });

  form.section(
    t('Fixings along a junction, or an element alone', 'Fixations le long d’un nœud, ou paroi seule'),
  );
  const onLine = is(procedure, 'point on a line');
  const perMetre = form.input({
    label: t(
      'Fixings in a metre; the model is 1/n m long',
      'Fixations par mètre ; le modèle est long de 1/n m',
    ),
    symbol: 'n',
    clause: numerical('6.1.4.2'),
    name: 'Fixings_per_metre',
    accepts: CHI_E_ON_LINE.args.per_metre,
    decimals: 2,
    when: onLine,
    value: data?.perMetre,
  });
  const linePsi = form.input({
    label: t('Ψ_e of the linear junction without its fixings', 'Ψ_e du nœud linéaire sans ses fixations'),
    symbol: 'Ψ_e',
    clause: numerical('6.1.4.2'),
    name: 'Psi_e_line',
    accepts: CHI_E_ON_LINE.args.psi_e,
    when: onLine,
    value: data?.linePsi,
  });
  const area = form.input({
    label: t(
      'Area of the element; in 2D its width times 1 m',
      'Surface de la paroi ; en 2D, sa largeur fois 1 m',
    ),
    symbol: 'A',
    clause: numerical('7.5'),
    name: 'Element_area',
    accepts: U_NUMERICAL.args.area,
    when: element,
    value: data?.area,
  });

  form.section(t('For the report', 'Pour le rapport'));
  const simplifications = form.input({
    label: t('Simplifications made', 'Simplifications appliquées'),
    clause: numerical('8.1'),
    name: 'Simplifications',
    accepts: 'text',
    optional: true,
    value: data?.simplifications,
  });
  const equivalents = form.input({
    label: t(
      'Equivalent conductivities used (air layers, masonry)',
      'Conductivités équivalentes utilisées (lames d’air, maçonnerie)',
    ),
    clause: numerical('8.1'),
    name: 'Equivalent_conductivities',
    accepts: 'text',
    optional: true,
  });
  form.note(
    t(
      'You may leave out non-metal layers under 1 mm, outside fittings that do not pierce the insulation, wall ties, and fixings under 1 cm² a metre. Studs, rafters and rails must be drawn: use free blocks.',
      'Vous pouvez omettre les couches non métalliques de moins de 1 mm, les accessoires extérieurs qui ne percent pas l’isolant, les crochets et les fixations de moins de 1 cm² par mètre. Montants, chevrons et rails doivent être dessinés : utilisez les blocs libres.',
    ),
  );
  return { soil, edgeInFloor, onLine, perMetre, linePsi, area, simplifications, equivalents };
}

export type Particulars = ReturnType<typeof particulars>;
