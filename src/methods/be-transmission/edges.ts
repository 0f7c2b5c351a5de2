import type { Citation } from '../../core/citation';
import { OutsideTableError } from '../../core/errors';
import { at } from '../../core/tables';
import type { Step } from '../../core/trace';
import type { Frame } from './frames';
import { PANEL_SPACERS } from './readings';
import { drt } from './source';
import { BY_FRAME, BY_MULLION, BY_TRANSMITTANCE, PANEL_EDGES, type SpacerRow } from './tables/edges';

const UNIT = 'W/(m·K)';

export type Glazing = 'single' | 'uncoated' | 'coated';
export type Spacer = 'normal' | 'improved';

function edgeIn<Key extends string>(table: Record<Key, SpacerRow>, clause: Citation) {
  return (row: Key, glazing: Glazing, spacer: Spacer, step: Step): number => {
    if (glazing === 'single') return step.table('Ψ_g', UNIT, drt('E.1', 'note'), 0, 'single glazing');
    const column = (glazing === 'coated' ? 2 : 0) + (spacer === 'improved' ? 1 : 0);
    return step.table('Ψ_g', UNIT, clause, at(table[row], column), `${row}, ${spacer} spacer`);
  };
}

export const mullionEdge = edgeIn(BY_MULLION, drt('E.3', 'Table E.3'));

export function edgeByFrame(frame: Frame, glazing: Glazing, spacer: Spacer, step: Step): number {
  const row = frame === 'metal with break' || frame === 'metal without break' ? frame : 'wood or plastic';
  return edgeIn(BY_FRAME, drt('E.2', 'Table E.1'))(row, glazing, spacer, step);
}

export function edgeByTransmittance(glass: number, frame: number, spacer: Spacer, step: Step): number {
  const row = frame >= 5.9 ? 'U_f ≥ 5.9' : 'U_f < 5.9';
  return edgeIn(BY_TRANSMITTANCE, drt('E.2', 'Table E.2'))(
    row,
    glass > 2 ? 'uncoated' : 'coated',
    spacer,
    step,
  );
}

/** Whether Σd·λ, in W/K, makes a spacer thermally improved. */
export const spacerKind = (conductance: number, step: Step): Spacer =>
  step('Σd·λ', 'W/K', drt('E.2', 'Eq. 56'), conductance) <= 0.007 + 1e-12 ? 'improved' : 'normal';

export function panelEdge(panel: keyof typeof PANEL_EDGES, spacer: number, step: Step): number {
  const clause = drt('E.4', 'Table E.4');
  const [low, high] = PANEL_EDGES[panel];
  if (panel === 'no metal or glass' ? spacer >= 0.2 : spacer > 0.4) {
    throw new OutsideTableError(
      `lambda_spacer is ${spacer}; the table has no such spacer for this panel.`,
      clause,
    );
  }
  if (low !== high) step.reading(PANEL_SPACERS);
  return step.table('Ψ_f,p', UNIT, clause, spacer <= 0.2 ? low : high, panel);
}
