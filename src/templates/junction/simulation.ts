import { t } from '../../core/text';
import { HEAT_FLOW_GROUND } from '../../functions/conduction/ground';
import { DELTA_THETA } from '../../functions/conduction/procedures';
import {
  F_RSI,
  GRID_CELLS,
  GRID_CHANGE,
  HEAT_FLOW_2D,
  HEAT_FLOW_3D,
  THETA_SI_MIN,
} from '../../functions/conduction/solver';
import { numerical } from '../../methods/be-junctions/source';
import { GRID_RULE, MOST_GRID_CHANGE } from '../../methods/be-numerical/simulation';
import { call, f, type Form, iff, is, type Term } from '../kit';
import type { OfModel } from './columns';
import type { Particulars, Purpose } from './purpose';

export const SIMULATION_SHEET = {
  name: t('Simulation', 'Simulation'),
  intro: t(
    'Nothing to enter here. A 2D model is 1 m long. The Junction tab of the pane draws the model of the selected cell.',
    'Rien à saisir ici. Un modèle 2D est long de 1 m. L’onglet Nœud du volet dessine le modèle de la cellule sélectionnée.',
  ),
};

/** Half of the last decimal that §8.2 asks for, in W/(m·K). */
const MOST_PSI_CHANGE = 0.005;

export function flows(
  form: Form,
  ofModel: OfModel,
  { linear, point, onGround }: Purpose,
  { edgeInFloor }: Particulars,
) {
  form.section(t('Heat flow', 'Flux thermique'));
  const dimensions = form.calc({
    label: t('Number of dimensions of the model', 'Nombre de dimensions du modèle'),
    decimals: 0,
    formula: iff(
      linear,
      f`2`,
      iff(
        point,
        f`3`,
        ofModel(({ depths }) => f`IF(COUNT(${depths})>0,3,2)`),
      ),
    ),
  });
  const deltaTheta = form.calc({
    label: t('Inside minus outside temperature', 'Température intérieure moins extérieure'),
    symbol: 'θ_i − θ_e',
    formula: ofModel(({ blocks }) => call(DELTA_THETA, { blocks })),
  });
  const watts = { unit: 'W', decimals: 3 };
  const flow = form.calc({
    ...watts,
    label: t('Heat leaving the interior', 'Flux quittant l’intérieur'),
    symbol: 'Φ_2D, Φ_3D',
    clause: numerical('7.1'),
    name: 'Heat_flow',
    formula: ofModel(({ blocks }) =>
      iff(f`${dimensions}=2`, call(HEAT_FLOW_2D, { blocks }), call(HEAT_FLOW_3D, { blocks })),
    ),
  });
  const runA = form.calc({
    ...watts,
    label: t(
      'Same flow without the wall, and with soil for the footings',
      'Même flux sans le mur, et avec du sol à la place des fondations',
    ),
    symbol: 'Φ_2D,a',
    formula: ofModel(({ blocks, parts }) => call(HEAT_FLOW_GROUND, { blocks, parts, run: 'a' })),
    when: onGround,
  });
  const edgeApart = is(edgeInFloor, 'yes');
  const runB = form.calc({
    ...watts,
    label: t(
      'Same flow without the wall, but with the footings',
      'Même flux sans le mur, mais avec les fondations',
    ),
    symbol: 'Φ_2D,b',
    formula: ofModel(({ blocks, parts }) => call(HEAT_FLOW_GROUND, { blocks, parts, run: 'b' })),
    when: edgeApart,
  });
  return { deltaTheta, flow, runA, runB, edgeApart };
}

export type Flows = ReturnType<typeof flows>;

export function surface(form: Form, ofModel: OfModel) {
  form.section(t('Inside surface', 'Surface intérieure'));
  const lowest = form.calc({
    label: t('Lowest temperature', 'Température minimale'),
    symbol: 'θ_si,min',
    name: 'Theta_si_min',
    formula: ofModel(({ blocks }) => call(THETA_SI_MIN, { blocks })),
  });
  const factor = form.calc({
    label: t('Temperature factor at that point', 'Facteur de température en ce point'),
    symbol: 'f_Rsi',
    name: 'F_Rsi',
    formula: ofModel(({ blocks }) => call(F_RSI, { blocks })),
  });
  return { lowest, factor };
}

export function grid(form: Form, ofModel: OfModel, { flow, deltaTheta }: Flows, linear: Term) {
  form.section(t('Grid', 'Grille'));
  const cells = form.calc({
    label: t('Number of cells', 'Nombre de mailles'),
    symbol: 'N',
    decimals: 0,
    name: 'Grid_cells',
    formula: ofModel(({ blocks }) => call(GRID_CELLS, { blocks })),
  });
  const change = form.calc({
    label: t('Change in the flow at the last doubling', 'Variation du flux au dernier doublement'),
    symbol: 'ΔΦ/Φ',
    format: '0.00%',
    name: 'Grid_change',
    formula: ofModel(({ blocks }) => call(GRID_CHANGE, { blocks })),
  });
  const mostChange = form.constant({
    label: t('Most allowed', 'Maximum admis'),
    clause: GRID_RULE,
    format: '0.00%',
    value: MOST_GRID_CHANGE,
  });
  const psiChange = form.calc({
    label: t('Resulting change in Ψ_e', 'Variation de Ψ_e qui en résulte'),
    symbol: 'ΔΨ_e',
    unit: 'W/(m·K)',
    decimals: 4,
    formula: f`${change}*${flow}/${deltaTheta}`,
    when: linear,
  });
  const mostPsiChange = form.constant({
    label: t(
      'Most allowed: half of the last decimal reported',
      'Maximum admis : la moitié de la dernière décimale du rapport',
    ),
    unit: 'W/(m·K)',
    clause: numerical('8.2'),
    value: MOST_PSI_CHANGE,
  });
  return { cells, change, mostChange, psiChange, mostPsiChange };
}
