import { t } from '../../core/text';
import type { Formula, Term } from '../kit';

/** What the simulation reads, from the free blocks or from a ready-made detail. */
export interface ModelRanges {
  blocks: Term;
  parts: Term;
  /** The column z1, which is empty in 2D. */
  depths: Term;
  uValues: Term;
  areas: Term;
  /** The linear junctions in the model of a point junction. */
  lines?: { psi_values: Term; lengths: Term };
}

/** A formula on the model in use: the free blocks or the ready-made detail. */
export type OfModel = (formula: (model: ModelRanges) => Formula) => Formula;

export const COORDINATES = (['x', 'y', 'z'] as const).flatMap((axis) =>
  ([0, 1] as const).map((end) => ({
    axis,
    end,
    label: end === 0 ? t(`From ${axis}`, `Début en ${axis}`) : t(`To ${axis}`, `Fin en ${axis}`),
    symbol: `${axis}${end}`,
    unit: 'm',
    decimals: 4,
  })),
);

export const BLOCK_COLUMNS = {
  name: { label: t('Block', 'Bloc') },
  conductivity: {
    label: t('Conductivity (empty for air)', 'Conductivité (vide pour l’air)'),
    symbol: 'λ',
    unit: 'W/(m·K)',
  },
  temperature: { label: t('Air temperature', 'Température de l’air'), symbol: 'θ', unit: '°C' },
  resistance: {
    label: t('Surface resistance', 'Résistance superficielle'),
    symbol: 'R_s',
    unit: 'm²·K/W',
    decimals: 2,
  },
  part: { label: t('Part, if there is soil', 'Partie, s’il y a du sol') },
};

export const FLANK_COLUMNS = {
  name: { label: t('Element', 'Paroi') },
  u: { label: t('U-value', 'Valeur U'), symbol: 'U', unit: 'W/(m²·K)' },
  area: { label: t('Area', 'Surface'), symbol: 'A', unit: 'm²', decimals: 3 },
};
