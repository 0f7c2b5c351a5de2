import { t, type Text } from '../../core/text';
import { AREA, TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { type Book, f, type SheetBuilder, type Term } from '../kit';
import { type InSector, sectorInput, type Sectors, sectorUsed } from './sectors';

export interface WindowData extends InSector {
  name: Text;
  area?: number;
  u?: number;
  uG?: number;
}

export const WINDOWS_SHEET = {
  name: t('Windows', 'Fenêtres'),
  intro: t(
    'One row for each window, or for each group of like windows. The area is that of the opening, frame included.',
    'Une ligne par fenêtre, ou par groupe de fenêtres semblables. La surface est celle de la baie, châssis compris.',
  ),
};

/** Templates that need more of a window, such as its glazing, add tables to the list. */
export function windows<Item extends WindowData>(
  book: Book,
  sheet: SheetBuilder,
  {
    sectors,
    described,
    needsWindowAreas,
  }: { sectors?: Sectors; described: Term; needsWindowAreas?: boolean },
  items?: Item[],
) {
  const list = book.list({ id: 'windows', items, rows: 10 });
  const table = sheet.table(list, {
    title: t('Heat loss', 'Déperditions'),
    name: { label: t('Window', 'Fenêtre'), value: (item) => item.name },
  });
  const chosen = sectorInput(table, sectors);
  const area = table.input({
    label: t('Area', 'Surface'),
    symbol: 'A_w',
    accepts: AREA,
    value: (item) => item.area,
    when: needsWindowAreas ? undefined : described,
  });
  const u = table.input({
    label: t('Transmittance', 'Coefficient U'),
    symbol: 'U_w',
    accepts: TRANSMITTANCE,
    value: (item) => item.u,
    when: described,
  });
  const loss = table.calc({
    label: t('Heat transfer', 'Transfert thermique'),
    symbol: 'U·A',
    unit: 'W/K',
    clause: drt('13', 'Eq. 34'),
    formula: f`${u}*${area}`,
    when: described,
    total: true,
  });
  const lossArea = table.calc({
    label: t('Loss area', 'Surface de déperdition'),
    unit: 'm²',
    formula: area,
    when: described,
    total: true,
  });
  return { list, area, lossArea, loss, sector: sectorUsed(table, chosen, sectors) };
}
