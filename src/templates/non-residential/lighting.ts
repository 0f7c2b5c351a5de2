import { t } from '../../core/text';
import { PEN_F_ADJUST, PEN_F_MOD, PEN_T_LIGHT } from '../../functions/be-pen/lighting';
import { PEN_P_LIGHT_REF } from '../../functions/be-pen/reference';
import { LEVEL } from '../../functions/be-pen/shared-arguments';
import { PEN_PARAMETER } from '../../functions/be-pen/uses';
import { AREA } from '../../functions/measures';
import { EXTRACTED_LIGHTING, LIGHT_AS_HEAT } from '../../methods/be-pen/gains';
import { DEFAULT_LEVEL } from '../../methods/be-pen/lighting';
import { annexX, pen } from '../../methods/be-pen/source';
import { call, cases, type ColumnTerm, f, iff, maybe, MONTH, type Term, type WordOf } from '../kit';
import { pick, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, flagged, tested } from '../kit/columns';
import { type Context, isSet, monthlyOf, named, YEARLY } from './context';
import type { UnitData } from './data';
import { luminaires, openings } from './luminaires';
import type { Rooms } from './rooms';
import type { Structure } from './structure';

export interface LitRoomData {
  adjustable?: boolean;
  daylight?: keyof typeof DAYLIGHT;
  daylightControl?: WordOf<typeof PEN_F_MOD.args.control>;
  /** A_s and A_m of annex X. */
  switchedArea?: number;
  sensedArea?: number;
}

const DAYLIGHT = {
  none: { fr: 'aucune', nl: 'geen' },
  'default share': { fr: 'part par défaut', nl: 'standaard' },
  openings: { fr: 'par baies', nl: 'openingen' },
};

export const LIGHTING = named('Lighting', 'Éclairage', 'W_light', 'kWh', pen('9.1.2'));

function controls({ sheets, byAnnexX }: Context, rooms: Rooms, when: Term) {
  const table = sheets.lighting.table(rooms.list, {
    title: t('Daylight and controls of the rooms', 'Lumière du jour et réglages des locaux'),
  });
  const ask = asker(table);
  const forAnnexX = {
    accepts: AREA,
    optional: true,
    when: f`AND(${when},${byAnnexX})`,
    clause: annexX('9.4.3.3.1'),
    width: 12,
  };
  return {
    table,
    adjustable: ask('adjustable', {
      ...NO_BY_DEFAULT,
      ...named('The level can be set', 'Éclairement réglable'),
      clause: pen('9.3.1.2'),
      when,
    }),
    daylight: ask('daylight', {
      ...named('Daylight', 'Lumière du jour'),
      clause: pen('9.3.4'),
      accepts: { choices: DAYLIGHT },
      default: 'none',
      when,
    }),
    control: ask('daylightControl', {
      label: PEN_F_MOD.args.control.help,
      clause: pen('9.3.2.2.1'),
      accepts: PEN_F_MOD.args.control,
      default: 'none',
      when,
    }),
    switched: maybe(
      ask('switchedArea', {
        ...forAnnexX,
        ...named('Annex X: most on one switch', 'Annexe X : maximum par commande', 'A_s'),
      }),
    ),
    sensed: maybe(
      ask('sensedArea', {
        ...forAnnexX,
        ...named('Annex X: most on one sensor', 'Annexe X : maximum par capteur', 'A_m'),
      }),
    ),
  };
}

/** For each row of rooms: L, and the kW that burn by day, by night and in the reference. */
function byRoom(context: Context, { parts }: Structure, rooms: Rooms, data: Partial<UnitData>) {
  const { sheets, edition, byAnnexX, walloon, kilowatt, figures } = context;
  const { area, alike, part } = rooms;
  const detailed = tested(
    rooms.steps,
    t('Lighting by room', 'Éclairage par local'),
    isSet(pick(parts.detailed, part)),
  );
  const use = rooms.steps.calc({
    ...named('Function', 'Fonction'),
    formula: pick(parts.use, part),
    text: true,
    width: 22,
  });
  const meeting = flagged(rooms.steps, t('Class or meeting', 'Classe ou réunion'), rooms.isMeeting);
  const asked = controls(context, rooms, detailed);
  const switchedArea = rooms.steps.calc({
    ...named('Area for the switching', 'Surface pour la commande', 'A', 'm²'),
    formula: iff(byAnnexX, f`N(${asked.switched})`, area),
  });
  const fitted = luminaires(context, rooms, { use, area: switchedArea, meeting }, data.luminaires);

  const one = sheets.light.table(rooms.list, {
    title: t('The lighting of one room', 'L’éclairage d’un local'),
  });
  const nominal = one.calc({
    ...named('Installed', 'Installée', 'P_nom', 'W', pen('9.3.3')),
    formula: fitted.power,
    ...elseZero(detailed),
  });
  const lit = f`${nominal}>0`;
  const design = asked.table.calc({
    ...named('Design level', 'Niveau de conception', 'L_design', '', pen('9.3.1.2')),
    formula: f`${fitted.flux}/${area}`,
    decimals: 0,
    when: detailed,
    enteredInstead: { accepts: LEVEL },
  });
  const whenLit = { when: lit, otherwise: f`1` };
  const adjusted = one.calc({
    ...named('If it can be set', 'S’il est réglable', 'f'),
    formula: iff(isYes(asked.adjustable), call(PEN_F_ADJUST, { l_design: design }), f`1`),
    ...whenLit,
  });
  const byDefault = figures.constant({
    ...named('Lighting level by default', 'Niveau d’éclairage par défaut', 'L', '', pen('9.2.1')),
    value: DEFAULT_LEVEL,
  });
  const level = one.calc({
    ...named('Level', 'Niveau', 'L', '', pen('9.3.1')),
    formula: f`${design}*IF(${byAnnexX},1,${adjusted})`,
    decimals: 0,
    when: lit,
    otherwise: byDefault,
  });
  const tabulated = (parameter: 'p_light' | 'f_daylit') => call(PEN_PARAMETER, { use, parameter, edition });
  const flat = rooms.steps.calc({
    ...named('Default lighting', 'Éclairage forfaitaire', 'p_light', 'kW/m²', pen('9.2.2')),
    formula: tabulated('p_light'),
    decimals: 3,
  });
  const power = one.calc({
    ...named('Power', 'Puissance', 'P_light', 'kW', pen('9.3.3')),
    formula: f`${nominal}*${adjusted}/${kilowatt}`,
    decimals: 3,
    when: lit,
    otherwise: f`${area}*${flat}`,
  });
  const switching = one.calc({
    ...named('For the switching', 'Pour la commande', 'f_occ', '', pen('9.3.2.2', 'Eq. 393')),
    formula: f`${fitted.switched}/${nominal}`,
    ...whenLit,
  });
  const daylit = one.calc({
    ...named('Share lit by day', 'Part éclairée naturellement', 'A_dayl/A', '', pen('9.3.4')),
    formula: cases(asked.daylight, {
      none: f`0`,
      'default share': tabulated('f_daylit'),
      openings: f`MAX(0,MIN(1,${openings(context, rooms, data.openings)}/${area}))`,
    }),
    ...elseZero(lit),
  });
  const dimmed = (where: 'daylit' | 'artificial', en: string, fr: string) =>
    one.calc({
      ...named(en, fr, 'f_mod'),
      formula: call(PEN_F_MOD, { area: where, control: asked.control, sensed: asked.sensed, edition }),
      ...whenLit,
    });
  const [near, far] = [
    dimmed('daylit', 'Dimming there', 'Réglage dans cette part'),
    dimmed('artificial', 'Dimming elsewhere', 'Réglage ailleurs'),
  ];
  const daylight = one.calc({
    ...named('For daylight', 'Pour la lumière du jour', 'f_dayl', '', pen('9.3.2.2.1', 'Eq. 132')),
    formula: f`${daylit}*${near}+(1-${daylit})*${far}`,
  });
  const specific = one.calc({
    ...named('Power of the reference', 'Puissance de référence', 'p_ref'),
    formula: call(PEN_P_LIGHT_REF, { use, l: level }),
    decimals: 4,
    ...elseZero(walloon),
  });

  const all = sheets.light.table(rooms.list, {
    title: t('The lighting of each row’s rooms', 'L’éclairage des locaux de chaque ligne'),
  });
  const summed = (en: string, fr: string, unit: string, formula: Term) => {
    const caption = { ...named(en, fr, '', unit), decimals: unit === 'kW' ? 3 : 0, total: true };
    return {
      ...caption,
      formula: sumWhere(part, parts.number, all.calc({ ...caption, formula: f`${alike}*${formula}` })),
    };
  };
  const exponent = figures.constant({
    ...named('Exponent of L in annex X', 'Exposant de L à l’annexe X', '', '', annexX('4')),
    value: 0.8,
  });
  return {
    day: summed('Power by day', 'Puissance de jour', 'kW', f`${power}*${switching}*${daylight}`),
    night: summed(
      'Power by night',
      'Puissance de nuit',
      'kW',
      f`${power}*${switching}*IF(${byAnnexX},${far},1)`,
    ),
    reference: summed('Power of the reference', 'Puissance de référence', 'kW', f`${area}*${specific}`),
    weighted: summed(
      'Area weighted by L, for annex X',
      'Surface pondérée par L, pour l’annexe X',
      '',
      f`${area}*${level}^${exponent}`,
    ),
    installed: summed('Installed', 'Installée', 'W', nominal),
    extracted: summed('Of which with extraction', 'Dont avec extraction', 'W', fitted.extracted),
  };
}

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
    'Share of default lighting that heats',
    'Part de l’éclairage forfaitaire qui chauffe',
    LIGHT_AS_HEAT.byDefault,
  );
  const reduced = figure(
    'The same with extraction through the luminaires',
    'Idem avec extraction par les armatures',
    LIGHT_AS_HEAT.extracted,
  );
  const least = figure(
    'From this share of their power',
    'Dès cette part de leur puissance',
    EXTRACTED_LIGHTING,
  );
  const asHeat = table.calc({
    ...named('Share that heats', 'Part qui chauffe', 'r_light', '', pen('5.7')),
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
    hours('day', 'Hours by day', 'Heures de jour'),
    hours('night', 'Hours by night', 'Heures de nuit'),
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
