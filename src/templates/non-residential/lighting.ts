import { t } from '../../core/text';
import { PEN_T_LIGHT } from '../../functions/be-pen/lighting';
import { EXTRACTED_LIGHTING, LIGHT_AS_HEAT } from '../../methods/be-pen/gains';
import { pen } from '../../methods/be-pen/source';
import { call, type ColumnTerm, f, iff, MONTH } from '../kit';
import { type Context, isSet, monthlyOf, named, YEARLY } from './context';
import type { UnitData } from './data';
import { byRoom } from './room-lighting';
import type { Rooms } from './rooms';
import type { Structure } from './structure';

export const LIGHTING = named('Lighting', 'Éclairage', 'W_light', 'kWh', pen('9.1.2'));

/** Each part's electricity for lighting, that of its reference, and the share that heats it. */
export function lighting(context: Context, structure: Structure, rooms: Rooms, data: Partial<UnitData>) {
  const { sheets, edition, figures } = context;
  const { list, use, detailed } = structure.parts;
  const sums = byRoom(context, structure, rooms, data);
  const table = sheets.light.table(list, {
    title: t('The lighting of each part', 'L’éclairage de chaque partie'),
  });
  const [day, night, reference, weighted] = [
    table.calc(sums.day),
    table.calc(sums.night),
    table.calc(sums.reference),
    table.calc(sums.weighted),
  ];
  const [installed, extracted] = [table.calc(sums.installed), table.calc(sums.extracted)];
  const figure = (en: string, fr: string, value: number) =>
    figures.constant({ ...named(en, fr, '', '', pen('5.7')), value });
  const byDefault = figure(
    'Share of the lighting that is a gain, by default',
    'Part de l’éclairage comptée en gains, par défaut',
    LIGHT_AS_HEAT.byDefault,
  );
  const reduced = figure(
    'Share that is a gain, with extraction through the luminaires',
    'Part comptée en gains, avec extraction par les luminaires',
    LIGHT_AS_HEAT.extracted,
  );
  const least = figure(
    'Least share of the lighting power with such extraction',
    'Part minimale de la puissance d’éclairage avec cette extraction',
    EXTRACTED_LIGHTING,
  );
  const asHeat = table.calc({
    ...named('Share that is a gain', 'Part comptée en gains', 'r_light', '', pen('5.7')),
    formula: iff(
      isSet(detailed),
      f`IF(AND(${installed}>0,${extracted}>=${least}*${installed}),${reduced},1)`,
      byDefault,
    ),
  });
  const monthly = monthlyOf(sheets.light, list);
  const hours = (period: 'day' | 'night', en: string, fr: string) =>
    monthly({
      ...named(en, fr, `t_${period}`),
      formula: call(PEN_T_LIGHT, { month: MONTH, use, period, edition }),
      decimals: 0,
      year: true,
    });
  const [byDay, byNight] = [
    hours('day', 'Hours of use by day', 'Heures d’utilisation diurnes'),
    hours('night', 'Hours of use by night', 'Heures d’utilisation nocturnes'),
  ];
  const energy: ColumnTerm = monthly({
    ...LIGHTING,
    clause: pen('9.3.2.2', 'Eq. 393'),
    formula: f`${day}*${byDay}+${night}*${byNight}`,
    ...YEARLY,
  });
  return {
    energy,
    asHeat,
    reference: f`${reference}*(${byDay}+${byNight})`,
    weightedHours: f`SUMPRODUCT(${weighted.all},${byDay.year.all})+SUMPRODUCT(${weighted.all},${byNight.year.all})`,
  };
}

export type Lighting = ReturnType<typeof lighting>;
