import { t } from '../../core/text';
import { PEN_F_ADJUST, PEN_F_MOD } from '../../functions/be-pen/lighting';
import { PEN_P_LIGHT_REF } from '../../functions/be-pen/reference';
import { LEVEL } from '../../functions/be-pen/shared-arguments';
import { PEN_PARAMETER } from '../../functions/be-pen/uses';
import { AREA } from '../../functions/measures';
import { DEFAULT_LEVEL } from '../../methods/be-pen/lighting';
import { annexX, pen } from '../../methods/be-pen/source';
import { call, cases, f, iff, maybe, type Term, type WordOf } from '../kit';
import { pick, sumWhere } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, flagged, tested } from '../kit/columns';
import { type Context, isSet, named } from './context';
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
    adjustable: ask('adjustable', {
      ...NO_BY_DEFAULT,
      ...named('Illuminance can be set', 'Éclairement réglable'),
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
      label: t('Daylight control', 'Réglage selon le jour'),
      clause: pen('9.3.2.2.1'),
      accepts: PEN_F_MOD.args.control,
      default: 'none',
      when,
    }),
    switched: maybe(
      ask('switchedArea', {
        ...forAnnexX,
        ...named('Annex X: largest area on one switch', 'Annexe X : plus grande surface par commande', 'A_s'),
      }),
    ),
    sensed: maybe(
      ask('sensedArea', {
        ...forAnnexX,
        ...named('Annex X: largest area on one sensor', 'Annexe X : plus grande surface par capteur', 'A_m'),
      }),
    ),
  };
}

/** For each row of rooms: L, and the kW that burn by day, by night and in the reference. */
export function byRoom(context: Context, { parts }: Structure, rooms: Rooms, data: Partial<UnitData>) {
  const { sheets, edition, byAnnexX, walloon, kilowatt, figures } = context;
  const { area, alike, part } = rooms;
  const detailed = tested(
    rooms.steps,
    t('Lighting by room', 'Éclairage par local'),
    isSet(pick(parts.detailed, part)),
  );
  const use = pick(parts.use, part);
  const meeting = flagged(rooms.steps, t('Class or meeting', 'Classe ou réunion'), rooms.isMeeting);
  const asked = controls(context, rooms, detailed);
  const switchedArea = rooms.steps.calc({
    ...named('Area that decides f_occ', 'Surface qui détermine f_occ', 'A', 'm²'),
    formula: iff(byAnnexX, f`N(${asked.switched})`, area),
  });
  const fitted = luminaires(context, rooms, { use: parts.use, area: switchedArea, meeting }, data.luminaires);

  const one = sheets.light.table(rooms.list, {
    title: t('The lighting of one room', 'L’éclairage d’un local'),
  });
  const nominal = one.calc({
    ...named('Installed power', 'Puissance installée', 'P_nom', 'W', pen('9.3.3')),
    formula: fitted.power,
    ...elseZero(detailed),
  });
  const lit = f`${nominal}>0`;
  const levels = sheets.lighting.table(rooms.list, {
    title: t(
      'Design value of L: from the luminaires, or from an approved lighting program',
      'Valeur de dimensionnement de L : selon les luminaires, ou selon un logiciel d’éclairage agréé',
    ),
  });
  const design = levels.calc({
    ...named('Auxiliary variable', 'Variable auxiliaire', 'L_design', '', pen('9.3.1.2')),
    formula: f`${fitted.flux}/${area}`,
    decimals: 0,
    when: detailed,
    enteredInstead: { accepts: LEVEL },
  });
  const whenLit = { when: lit, otherwise: f`1` };
  const adjusted = one.calc({
    ...named('Factor for adjustable light', 'Facteur pour l’éclairement réglable', 'f'),
    formula: iff(isYes(asked.adjustable), call(PEN_F_ADJUST, { l_design: design }), f`1`),
    ...whenLit,
  });
  const byDefault = figures.constant({
    ...named(
      'Auxiliary variable of default lighting',
      'Variable auxiliaire de l’éclairage par défaut',
      'L',
      '',
      pen('9.2.1'),
    ),
    value: DEFAULT_LEVEL,
  });
  const level = one.calc({
    ...named('Auxiliary variable', 'Variable auxiliaire', 'L', '', pen('9.3.1')),
    formula: f`${design}*IF(${byAnnexX},1,${adjusted})`,
    decimals: 0,
    when: lit,
    otherwise: byDefault,
  });
  const tabulated = (parameter: 'p_light' | 'f_daylit') => call(PEN_PARAMETER, { use, parameter, edition });
  const flat = rooms.steps.calc({
    ...named('Default specific power', 'Puissance spécifique par défaut', 'p_light', 'kW/m²', pen('9.2.2')),
    formula: tabulated('p_light'),
    decimals: 3,
  });
  const power = one.calc({
    ...named('Power that counts', 'Puissance de calcul', 'P_light', 'kW', pen('9.3.3')),
    formula: f`${nominal}*${adjusted}/${kilowatt}`,
    decimals: 3,
    when: lit,
    otherwise: f`${area}*${flat}`,
  });
  const switching = one.calc({
    ...named('Factor for occupancy', 'Facteur d’occupation', 'f_occ', '', pen('9.3.2.2', 'Eq. 393')),
    formula: f`${fitted.switched}/${nominal}`,
    ...whenLit,
  });
  const daylit = one.calc({
    ...named('Daylit share', 'Part éclairée naturellement', 'A_dayl/A', '', pen('9.3.4')),
    formula: cases(asked.daylight, {
      none: f`0`,
      'default share': tabulated('f_daylit'),
      openings: f`MAX(0,MIN(1,${openings(context, rooms, data.openings)}/${area}))`,
    }),
    ...elseZero(lit),
  });
  const dimmed = (where: 'daylit' | 'artificial', en: string, fr: string) =>
    one.calc({
      ...named(en, fr, `f_mod,${where === 'daylit' ? 'dayl' : 'artif'}`),
      formula: call(PEN_F_MOD, { area: where, control: asked.control, sensed: asked.sensed, edition }),
      ...whenLit,
    });
  const [near, far] = [
    dimmed('daylit', 'Dimming in the daylit area', 'Réglage, partie éclairée naturellement'),
    dimmed('artificial', 'Dimming in the rest', 'Réglage, partie éclairée artificiellement'),
  ];
  const daylight = one.calc({
    ...named('Factor for daylight', 'Facteur de lumière du jour', 'f_dayl', '', pen('9.3.2.2.1', 'Eq. 132')),
    formula: f`${daylit}*${near}+(1-${daylit})*${far}`,
  });
  const specific = one.calc({
    ...named('Specific power of the reference', 'Puissance spécifique de référence', 'p_ref'),
    formula: call(PEN_P_LIGHT_REF, { use, l: level }),
    decimals: 4,
    ...elseZero(walloon),
  });

  const all = sheets.light.table(rooms.list, {
    title: t('The lighting of all the rooms of a row', 'L’éclairage de tous les locaux d’une ligne'),
  });
  const summed = (en: string, fr: string, unit: string, formula: Term) => {
    const caption = { ...named(en, fr, '', unit), decimals: unit === 'kW' ? 3 : 0, total: true };
    return {
      ...caption,
      formula: sumWhere(part, parts.number, all.calc({ ...caption, formula: f`${alike}*${formula}` })),
    };
  };
  const exponent = figures.constant({
    ...named(
      'Exponent of L in the reference of annex X',
      'Exposant de L dans la référence de l’annexe X',
      '',
      '',
      annexX('4'),
    ),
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
      'm²',
      f`${area}*${level}^${exponent}`,
    ),
    installed: summed('Installed power', 'Puissance installée', 'W', nominal),
    extracted: summed('Of which with extraction', 'Dont avec extraction', 'W', fitted.extracted),
  };
}
