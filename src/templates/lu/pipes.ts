import { t, type Text } from '../../core/text';
import { LU_PIPE_INSULATION } from '../../functions/lu/dwelling/requirements';
import { PIPE_TABLE } from '../../methods/lu/insulation';
import type { Edition } from '../../methods/lu/source';
import { type Book, call, f, type SheetBuilder, type Term } from '../kit';
import { FAILS, YES_OR_NO } from './rows';

export interface PipeData {
  name: Text;
  diameter: number;
  thickness: number;
}

export const FITTED_INSULATION = {
  label: t('Insulation, as for λ\u00a0=\u00a00.035', 'Isolation, ramenée à λ\u00a0=\u00a00,035'),
  accepts: { unit: 'mm', min: 0, max: 1000 },
  width: 14,
};
export const LEAST_INSULATION = { label: t('Least insulation', 'Isolation minimale'), symbol: 'd_min' };

/** The list of hot pipes, and the number that are too thinly insulated. */
export function hotPipes(book: Book, sheet: SheetBuilder, edition: Edition, items?: PipeData[]): Term {
  const { args } = LU_PIPE_INSULATION;
  const table = sheet.table(book.list({ id: 'pipes', items, rows: 4 }), {
    title: t('Heating and hot water pipes', 'Conduites de chauffage et d’eau chaude'),
    name: { label: t('Pipe', 'Conduite'), value: (item) => item.name },
  });
  const diameter = table.input({
    label: args.diameter.help,
    accepts: args.diameter,
    value: (item) => item.diameter,
  });
  const thickness = table.input({ ...FITTED_INSULATION, value: (item) => item.thickness });
  const run = table.input({ label: t('Run', 'Pose'), accepts: args.run, default: 'general' });
  const functional = edition === 'functional';
  const doubled = table.input({
    label: functional ? t('Outdoors', 'À l’extérieur') : t('Double thickness', 'Épaisseur double'),
    accepts: YES_OR_NO,
    default: 'no',
    width: 16,
  });
  const legionella = functional
    ? table.input({
        label: t('Legionella loop', 'Boucle anti-légionellose'),
        accepts: YES_OR_NO,
        default: 'no',
        width: 16,
      })
    : undefined;
  const least = table.calc({
    ...LEAST_INSULATION,
    clause: PIPE_TABLE[edition],
    formula: call(LU_PIPE_INSULATION, { diameter, run, doubled, edition, legionella }),
  });
  return table.calc({ ...FAILS, formula: f`IF(${thickness}<${least},1,0)` }).total;
}
