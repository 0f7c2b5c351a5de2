import { t, type Text } from '../../core/text';
import { AREA, TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, f, type SheetBuilder } from '../kit';

export interface WindowData {
  name: Text;
  area: number;
  u: number;
}

export const WINDOWS_SHEET = {
  name: t('Windows', 'Fenêtres'),
  intro: t(
    'One row for each window, or for each group of like windows. The area is that of the opening, frame included.',
    'Une ligne par fenêtre, ou par groupe de fenêtres semblables. La surface est celle de la baie, châssis compris.',
  ),
};

/** Templates that need more of a window, such as its glazing, add tables to the list. */
export function windows<Item extends WindowData>(book: Book, sheet: SheetBuilder, items?: Item[]) {
  const list = book.list({ id: 'windows', items, rows: 10 });
  const table = sheet.table(list, {
    title: t('Heat loss', 'Déperditions'),
    name: { label: t('Window', 'Fenêtre'), value: (item) => item.name },
  });
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A_w',
    accepts: AREA,
    value: (item) => item.area,
    total: true,
  });
  const u = table.input({
    label: t('Transmittance', 'Coefficient U'),
    symbol: 'U_w',
    accepts: TRANSMITTANCE,
    value: (item) => item.u,
  });
  const loss = table.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'U·A',
    unit: 'W/K',
    clause: drt('13', 'Eq. 34'),
    formula: f`${u}*${area}`,
    total: true,
  });
  return { list, area: area.total, loss: loss.total };
}
