import { t } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { numerical } from '../../methods/be-junctions/source';
import { f, type Form, is, type Term } from '../kit';
import type { Purpose } from './purpose';
import { type Size, type SizeName, SIZES } from './size-table';

export type SizesData = Partial<Record<SizeName, number>>;

/** By defined name. */
export type Sizes = Record<SizeName | 'Frame_break_apart', Term>;

export function sizes(form: Form, { detail, free }: Purpose, data?: SizesData): Sizes {
  const cells: Partial<Sizes> = {};
  for (const [name, { of, section, ...size }] of Object.entries(SIZES) as [SizeName, Size][]) {
    if (section) form.section(section);
    cells[name] = form.input({
      ...size,
      name,
      when: of ? is(detail, ...of) : f`NOT(${free})`,
      value: data?.[name],
    });
    if (name !== 'Frame_setback') continue;
    cells.Frame_break_apart = form.input({
      label: t(
        'The frame has a thermal break that the wall’s insulation does not meet',
        'Le châssis a une coupure thermique à laquelle l’isolant du mur n’est pas raccordé',
      ),
      clause: numerical('7.4.2'),
      name: 'Frame_break_apart',
      accepts: { choices: YES_NO },
      default: 'no',
      when: is(detail, 'window jamb'),
    });
  }
  return cells as Sizes;
}
