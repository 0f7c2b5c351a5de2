import { InputError } from '../../core/errors';
import type { Month } from '../../core/months';
import { sum } from '../../core/numbers';
import type { Step } from '../../core/trace';
import { monthLength } from '../be-per/climate';
import { AIR_CAPACITY } from '../be-per/ventilation';
import { DAY_BOOST, DAYTIME_OCCUPATION } from './readings';
import { annexX, type Edition, pen } from './source';
import { freshAir, type Intake, summerOutdoor } from './summer-air';
import { isAlwaysOccupied, isOneOf, type Use } from './uses';
import type { System } from './ventilation';

/** Flows in m³/h, with the factors that are the same all year; 0 where there is none. */
export interface ExtraVentilation {
  /** f_vent,cool. */
  ventilated: number;
  fansByDay: number;
  fansByNight: number;
  windowsByDay: number;
  windowsByNight: number;
  /** The heat that the fans add while they run, in W. */
  heatByDay: number;
  heatByNight: number;
}

export interface CooledPart {
  use: Use;
  system: System;
  cooled: boolean;
  /** In W/K; the hygienic one before pre-cooling. */
  transmission: number;
  infiltration: number;
  hygienic: number;
  precooling: number;
  /** In MJ, without the fans of the extra ventilation. */
  gains: number;
  /** In kJ/K. */
  capacity: number;
  extra?: ExtraVentilation;
  edition: Edition;
}

export function checkExtra({ use, system, cooled, extra, edition }: CooledPart): void {
  if (!extra) return;
  const { fansByDay, fansByNight, windowsByDay, windowsByNight } = extra;
  const refuse = (fault: unknown, reason: string, clause: string) => {
    if (fault)
      throw new InputError(`extra has ${reason}.`, edition === 'annex X' ? annexX('5.5.3.1.2') : pen(clause));
  };
  refuse(
    edition === 'annex X' && fansByDay + windowsByDay + windowsByNight,
    'a flow other than by fans at night',
    '',
  );
  refuse(
    !isOneOf(use, 'offices', 'teaching') && fansByDay + fansByNight + windowsByDay + windowsByNight,
    'a flow, which counts in offices and teaching only',
    '5.6.3',
  );
  refuse(system === 'A' && fansByDay + fansByNight, 'a flow by fans, but the system is natural', '5.6.3.3');
  refuse(
    windowsByDay && (cooled || system !== 'D'),
    'windows open by day, which needs system D and no active cooling',
    '5.6.3.5',
  );
  refuse(windowsByNight && fansByNight, 'both fans and windows at night', '5.6.3.6');
}

/** The month's losses and gains at this indoor temperature. Each kind of extra ventilation follows from those before it. */
export function summerLosses(month: Month, part: CooledPart, indoor: number, step: Step) {
  const { use, system, extra, edition } = part;
  const at = (clause: string, item: string) =>
    edition === 'annex X' ? annexX(clause === '5.4' ? '5.3' : '5.5.3') : pen(clause, item);
  const [length, outdoor] = [monthLength(month, step), summerOutdoor(month, edition, step)];
  const air = (period: Intake['period'], through = system) =>
    freshAir(month, { system: through, period, edition }, step);
  const paths: { transfer: number; loss: number }[] = [];
  const add = (name: string, equation: number, transfer: number, from: () => number) => {
    if (transfer === 0) return;
    paths.push({
      transfer,
      loss: step(`Q_${name}`, 'MJ', at('5.4', `Eq. ${equation}`), transfer * (indoor - from()) * length),
    });
  };
  const lost = () => sum(paths.map(({ loss }) => loss));
  const period = isAlwaysOccupied(use) ? 'permanent' : 'day';
  if (edition === 'PEN 2019') step.reading(DAYTIME_OCCUPATION);
  add('T', 276, part.transmission, () => outdoor);
  const transmitted = lost();
  add('V,hyg', 278, part.hygienic * part.precooling, () => air(period));
  add('V,in/exfilt', 279, part.infiltration, () => outdoor);

  let { gains } = part;
  const running = { day: 0, night: 0 };
  if (extra && gains > 0) {
    const { ventilated } = extra;
    const ratio = step('λ_add,m', '', at('5.6.3.3.1', 'Eq. 384'), lost() / gains);
    const share = (name: string, clause: string, item: string, most: number, value: number) =>
      step(`f_V,add ${name}`, '', at(clause, item), Math.min(most, value));
    running.night = share(
      'm,night',
      '5.6.3.4.1',
      'Eq. 386',
      edition === 'annex X' ? 0.3 : 1 - ventilated,
      0.4 * Math.exp(-3 * ratio),
    );
    add('V,add m,night', 281, AIR_CAPACITY * running.night * extra.fansByNight, () =>
      edition === 'annex X' ? outdoor : air('night'),
    );
    if (edition === 'PEN 2019') {
      running.day = share('m,day', '5.6.3.3.2', 'Eq. 385', ventilated, 0.5 * Math.exp(-1.25 * ratio));
      const correction = step('b_V,add m', '', pen('5.6.3.3.1', 'Eq. 383'), 1 - 0.3 * ratio);
      if (correction < 0 && extra.fansByDay) step.reading(DAY_BOOST);
      add(
        'V,add m,day',
        280,
        AIR_CAPACITY * part.precooling * correction * running.day * extra.fansByDay,
        () => air('day'),
      );
      gains = step(
        'Q_g',
        'MJ',
        pen('5.4', 'Eq. 27'),
        gains + (running.day * extra.heatByDay + running.night * extra.heatByNight) * length,
      );
      const aired = step('λ_add,w', '', pen('5.6.3.5.1', 'Eq. 388'), lost() / gains);
      const open = (flow: number) => Math.max(0, AIR_CAPACITY * 0.5 * flow - part.infiltration);
      if (extra.windowsByDay)
        add(
          'V,add w,day',
          282,
          open(extra.windowsByDay) *
            share('w,day', '5.6.3.5.1', 'Eq. 387', ventilated, 0.5 * Math.exp(-3 * aired)),
          () => air('day', 'A'),
        );
      if (extra.windowsByNight)
        add(
          'V,add w,night',
          283,
          open(extra.windowsByNight) *
            share('w,night', '5.6.3.6.1', 'Eq. 389', 1 - ventilated, 0.38 * Math.exp(-1.7 * aired)),
          () => air('night', 'A'),
        );
    }
  }
  const losses = step('Q_L', 'MJ', at('5.4', 'Eq. 28'), lost());
  return {
    losses,
    byAir: losses - transmitted,
    transfer: sum(paths.map(({ transfer }) => transfer)),
    gains,
    running,
    length,
    outdoor,
  };
}
