import type { Taken, Workbook } from './model';

/** A live spreadsheet beside the pane: Excel, or the preview's grid. */
export interface Host {
  taken(): Promise<Taken>;
  /** Adds the sheets and names. If it fails, the spreadsheet is left as it was. Progress runs from 0 to 1. */
  layOut(workbook: Workbook, onProgress: (share: number) => void): Promise<void>;
}
