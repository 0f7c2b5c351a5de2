export type Position = 'vertical' | 'horizontal';
export type PrintedFill = 'air' | 'argon 85' | 'argon 90' | 'krypton 85' | 'krypton 90';
export type FrameMaterial = 'metal' | 'pvc' | 'wood';
export type WindowKind =
  'hinged window' | 'hinged door' | 'panelled door' | 'sliding window' | 'sliding door';

export interface PrintedGlazings {
  /** In mm. */
  gaps: number[];
  emissivities: number[];
  /** A row for each gap: uncoated glass first, then each emissivity. */
  tables: { number: string; position: Position; fill: PrintedFill; rows: number[][] }[];
}

export interface PrintedWindows {
  number: string;
  material: FrameMaterial;
  kinds: WindowKind[];
  /** The U_f of each column. */
  frames: number[];
  columns: number[][];
}
