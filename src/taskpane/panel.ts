import type { Language } from '../core/text';
import type { Host } from '../workbook/host';

/** What every tab of the pane is given. */
export interface PanelProps {
  host: Host;
  language: Language;
}
