import { withClause } from '../../core/citation';
import { t, type Text } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { CONDUCTIVITY, RESISTANCE, THICKNESS } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import type { HeatFlow } from '../../methods/be-transmission/surface-resistance';
import { cases, dash, f, iff, is, later, type Term } from '../kit';
import type { Band } from '../kit/band';
import { asItStands, countNamed } from '../kit/by-name';
import { fixedCell } from '../kit/scope';
import { AIR } from './catalogue';
import { type crossings, CROSSINGS, FRACTION_COLUMN } from './crossings';
import { COLUMN, type materials, YES } from './materials';

export interface LayerData {
  /** A row of the materials' sheet. */
  material?: Text;
  thickness?: number;
  conductivity?: number;
  resistance?: number;
  wet?: boolean;
  crossing?: Text;
}

export interface Library {
  materials: ReturnType<typeof materials>;
  crossings: ReturnType<typeof crossings>;
}

/** What a construction says of all its layers. */
export interface Setting {
  heatFlow: Term<HeatFlow>;
  /** A_v of its slightly ventilated air. */
  openings: Term;
}

const NARROW = { width: 9 };
/** Wide enough for a symbol and its unit on one line, so that two cards fit a page. */
const OHMS = { unit: RESISTANCE.unit, width: 11 };

function layerInputs(lines: Band<LayerData>, { materials, crossings }: Library) {
  const material = lines.input({
    label: t('Material', 'Matériau'),
    accepts: { among: materials.names },
    optional: true,
    width: 40,
    value: (layer) => layer.material,
  });
  const thickness = lines.input({
    label: t('Thickness', 'Épaisseur'),
    symbol: 'd',
    accepts: THICKNESS,
    when: later(() => f`OR(${knownR}="",${crossing}<>"")`),
    value: (layer) => layer.thickness,
  });
  const known = (
    label: Text,
    key: 'conductivity' | 'resistance',
    symbol: string,
    accepts: typeof RESISTANCE | typeof CONDUCTIVITY,
  ) => lines.input({ label, symbol, accepts, optional: true, value: (layer) => layer[key] });
  const knownLambda = known(t('Own λ', 'λ propre'), 'conductivity', 'λ', CONDUCTIVITY);
  const knownR: Term = known(t('Own R', 'R propre'), 'resistance', 'R', RESISTANCE);
  const wet = lines.input({
    label: t('May get wet', 'Peut être mouillé'),
    accepts: { choices: YES_NO },
    optional: true,
    ...NARROW,
    value: (layer) => layer.wet,
  });
  const crossing: Term = lines.input({
    label: t('Timber or joints', 'Bois ou joints'),
    accepts: { among: crossings.names },
    optional: true,
    width: 16,
    value: (layer) => layer.crossing,
  });
  const listed = f`COUNT(${knownLambda},${knownR})=0`;
  const byResistance: Term = f`OR(${knownR}<>"",AND(${listed},${materials.has(material, COLUMN.resistance)}))`;
  const isAir = f`OR(${material}=${AIR.unventilated},${material}=${AIR.slightly},${material}=${AIR.well})`;
  return {
    material,
    thickness,
    knownLambda,
    knownR,
    isWet: is(wet, 'yes'),
    crossing,
    listed,
    byResistance,
    isAir,
  };
}

type Inputs = ReturnType<typeof layerInputs>;

function refuseUnsound(lines: Band<LayerData>, inputs: Inputs, { materials, crossings }: Library): void {
  const { material, thickness, knownLambda, knownR, isWet, crossing, listed, isAir } = inputs;
  const solid = f`${listed},NOT(${isAir})`;
  lines.refuse(
    f`COUNT(${knownLambda},${knownR})=2`,
    t('give λ or R, not both', 'donnez λ ou R, pas les deux'),
  );
  lines.refuse(
    f`AND(${solid},NOT(${materials.has(material, COLUMN.resistance)}),NOT(${materials.has(material, COLUMN.inside)}))`,
    t('choose a material, or give λ or R', 'choisissez un matériau, ou donnez λ ou R'),
  );
  lines.refuse(
    f`AND(${crossing}<>"",NOT(${crossings.has(crossing, COLUMN.inside)}))`,
    t('Timber or joints: no λ', 'Bois ou joints : pas de λ'),
  );
  lines.refuse(
    f`AND(${isWet},OR(AND(${solid},NOT(${materials.has(material, COLUMN.outside)})),AND(${crossing}<>"",NOT(${crossings.has(crossing, COLUMN.outside)}))))`,
    withClause(t('no λ_Ue: it must stay dry', 'pas de λ_Ue : doit rester sec'), drt('A.2')),
  );
  lines.refuse(
    f`AND(${isAir},N(${thickness})>MAX(${materials.air.from}))`,
    withClause(
      t('over 0.3 m, air is an unheated space', 'au-delà de 0,3 m, l’air est un espace non chauffé'),
      drt('5.5'),
    ),
  );
}

/** λ_Ui of a listed material, in the edition chosen if the template offers one. */
function dryConductivity(lines: Band<LayerData>, inputs: Inputs, materials: Library['materials']) {
  const { material, listed } = inputs;
  const { is2008 } = materials;
  const current = materials.value(material, COLUMN.inside);
  if (!is2008) return current;
  lines.refuse(
    f`AND(${is2008},${listed},IFERROR(${materials.find(material, COLUMN.in2008)}=${dash},FALSE))`,
    t('not in the tables of 2008: give its λ', 'absent des tableaux de 2008 : donnez son λ'),
  );
  const differs = f`AND(${is2008},${materials.has(material, COLUMN.in2008)})`;
  return iff(differs, materials.value(material, COLUMN.in2008), current);
}

function ownResistance(
  lines: Band<LayerData>,
  inputs: Inputs,
  { materials }: Library,
  heatFlow: Setting['heatFlow'],
) {
  const { material, thickness, knownLambda, knownR, isWet, listed, byResistance, isAir } = inputs;
  const conductivity = lines.calc({
    label: t('λ used', 'λ retenu'),
    clause: drt('A.2'),
    symbol: 'λ',
    unit: CONDUCTIVITY.unit,
    ...NARROW,
    when: f`NOT(OR(${byResistance},AND(${listed},${isAir})))`,
    formula: iff(
      listed,
      iff(isWet, materials.value(material, COLUMN.outside), dryConductivity(lines, inputs, materials)),
      knownLambda,
    ),
  });
  const { air, sprayedFloor, sprayedOther } = materials;
  const ofAir = (column: Term) => f`INDEX(${column},MATCH(${thickness},${air.from},1))`;
  const isSprayed = f`IFERROR(${materials.value(material, COLUMN.sprayed)}=${YES},FALSE)`;
  const factor = f`IF(${isSprayed},IF(${is(heatFlow, 'down')},${sprayedFloor},${sprayedOther}),1)`;
  const resistance = lines.calc({
    label: t('R used', 'R retenue'),
    clause: drt('5, 7.3'),
    symbol: 'R',
    ...OHMS,
    formula: iff(
      byResistance,
      iff(listed, materials.value(material, COLUMN.resistance), knownR),
      iff(
        f`AND(${listed},${isAir})`,
        cases(heatFlow, { up: ofAir(air.up), down: ofAir(air.down), horizontal: ofAir(air.horizontal) }),
        f`${factor}*${thickness}/${conductivity}`,
      ),
    ),
  });
  return { conductivity, resistance };
}

function mixedLayer(lines: Band<LayerData>, inputs: Inputs, { crossings }: Library, resistance: Term) {
  const { thickness, isWet, crossing } = inputs;
  const when = f`${crossing}<>""`;
  const across = (column: number) => f`${thickness}/${crossings.value(crossing, column)}`;
  const crossingResistance = lines.calc({
    label: t('R of timber or joints', 'R du bois ou des joints'),
    symbol: 'R_b',
    ...OHMS,
    when,
    formula: iff(isWet, across(COLUMN.outside), across(COLUMN.inside)),
  });
  const betterMortar = f`AND(OR(${crossing}=${CROSSINGS.inner},${crossing}=${CROSSINGS.outer}),${crossingResistance}>${resistance})`;
  const fraction = lines.calc({
    label: t('Their fraction', 'Leur fraction'),
    clause: drt('G.3, G.4'),
    symbol: 'f_b',
    ...NARROW,
    when,
    formula: f`IF(${betterMortar},0,${crossings.value(crossing, FRACTION_COLUMN)})`,
  });
  const mixed = f`${resistance}*${crossingResistance}/((1-${fraction})*${crossingResistance}+${fraction}*${resistance})`;
  return { crossingResistance, fraction, isMixed: when, mixed };
}

/** The layers of a construction, from inside to outside, each with its share of the resistance. */
export function layers(lines: Band<LayerData>, library: Library, setting: Setting) {
  const inputs = layerInputs(lines, library);
  const { material, thickness } = inputs;
  refuseUnsound(lines, inputs, library);
  const { conductivity, resistance } = ownResistance(lines, inputs, library, setting.heatFlow);
  const { crossingResistance, fraction, isMixed, mixed } = mixedLayer(lines, inputs, library, resistance);

  const { unventilated, ventilated } = library.materials;
  const left = lines.statusColumn();
  const openings = lines.calc({
    label: t('Air vents', 'Aération'),
    clause: drt('5.4.2'),
    symbol: 'A_v',
    unit: 'mm²',
    decimals: 0,
    ...NARROW,
    when: f`OR(${material}=${AIR.slightly},${material}=${AIR.well})`,
    formula: iff(f`${material}=${AIR.well}`, ventilated, setting.openings),
  });
  const soFar = fixedCell((scope) => `INDEX(${lines.range(left, scope)},1):${lines.cell(left, scope)}`);
  const weight = f`(${ventilated}-MAX(${unventilated},${soFar}))/(${ventilated}-${unventilated})`;
  const counted = lines.calc({
    label: t('R counted', 'R comptée'),
    clause: drt('5.4.2, 6.2.3'),
    symbol: 'R_j',
    ...OHMS,
    formula: iff(isMixed, f`${mixed}*${weight}`, f`${resistance}*${weight}`),
    total: true,
  });
  lines.calc({
    label: t('Share of R', 'Part de R'),
    format: '0%',
    width: 7,
    formula: iff(f`${counted.total}>0`, f`${counted}/${counted.total}`, dash),
  });

  const greatest = f`MATCH(MAX(${counted.all}),${counted.all},0)`;
  const ofInsulation = (column: typeof counted) => f`INDEX(${asItStands(column)},${greatest})`;
  return {
    /** Arguments of R_TOTAL. */
    plain: { resistances: resistance.all, openings: openings.all },
    crossed: { fractions: fraction.all, crossing_resistances: crossingResistance.all },
    /** From surface to surface, by the lower bound. */
    resistance: counted.total,
    isSlightlyVentilated: f`${countNamed(material, f`${AIR.slightly}`)}>0`,
    /** The layer with the greatest resistance. Its thickness and λ are no numbers if it was given by its R. */
    insulation: {
      thickness: ofInsulation(thickness),
      conductivity: ofInsulation(conductivity),
      resistance: f`MAX(${counted.all})`,
    },
  };
}

export type Layers = ReturnType<typeof layers>;
