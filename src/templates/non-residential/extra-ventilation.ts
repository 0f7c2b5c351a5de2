import { t } from '../../core/text';
import { ANY_AREA } from '../../functions/be-pen/shared-arguments';
import { PEN_C_NIGHT, PEN_V_WINDOWS } from '../../functions/be-pen/ventilation';
import { FLOW } from '../../functions/be-per/shared-arguments';
import { pen } from '../../methods/be-pen/source';
import { elseNothing } from '../dwelling/shared';
import { call, f, given, iff, is, type Term } from '../kit';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero, flagged } from '../kit/columns';
import type { Building } from './building';
import { type Context, isSet, named } from './context';
import type { Ventilation } from './ventilation';

export interface ExtraVentilationData {
  fansByDay?: boolean;
  fansByNight?: boolean;
  extraFlow?: number;
  tiltingByDay?: number;
  wideByDay?: number;
  tiltingByNight?: number;
  wideByNight?: number;
}

/** Asks for each part's extra ventilation. `cooled` and `hasFans` are tests on that part. */
export function extraVentilation(
  context: Context,
  { parts, sizes }: Building,
  { cooling }: Ventilation,
  { cooled, hasFans }: Record<'cooled' | 'hasFans', Term>,
) {
  const { sheets, edition, byAnnexX, walloon } = context;
  const table = sheets.ventilationDetails.table(parts.list, {
    title: t('Extra ventilation for cooling', 'Ventilation additionnelle pour le refroidissement'),
  });
  const ask = asker(table);
  const day = isYes(
    ask('fansByDay', {
      ...NO_BY_DEFAULT,
      ...named('Fans by day', 'Mécanique de jour'),
      clause: pen('5.6.3.3'),
    }),
  );
  const night = isYes(
    ask('fansByNight', {
      ...NO_BY_DEFAULT,
      ...named('Fans by night', 'Mécanique de nuit'),
      clause: pen('5.6.3.4'),
    }),
  );
  const mechanical = f`OR(${day},${night})`;
  const measured = ask('extraFlow', {
    ...named('Flow of the fans, if measured', 'Débit mécanique, si mesuré', 'V_add'),
    accepts: FLOW,
    optional: true,
    when: mechanical,
  });
  const windows = (period: 'Day' | 'Night', en: string, fr: string, clause: string) => {
    const area = { symbol: 'A_w', clause: pen(clause), accepts: ANY_AREA, optional: true, width: 12 };
    const tilting = f`N(${ask(`tiltingBy${period}`, { ...area, label: t(`Tilting windows by ${en}`, `Fenêtres oscillo-battantes, de ${fr}`) })})`;
    const wide = f`N(${ask(`wideBy${period}`, { ...area, label: t(`Other windows by ${en}`, `Autres fenêtres, de ${fr}`) })})`;
    return {
      open: f`${tilting}+${wide}>0`,
      flow: f`${call(PEN_V_WINDOWS, { opening: 'tilting', area: tilting })}+${call(PEN_V_WINDOWS, { opening: 'wide opening', area: wide })}`,
    };
  };
  const [byDay, byNight] = [
    windows('Day', 'day', 'jour', '5.6.3.5'),
    windows('Night', 'night', 'nuit', '5.6.3.6'),
  ];
  const any = f`OR(${mechanical},${byDay.open},${byNight.open})`;
  const refusals: [Term, string, string][] = [
    [
      f`AND(${any},NOT(${is(parts.use, 'offices', 'teaching')}))`,
      'counts in offices and teaching only',
      'ne compte que pour bureaux et enseignement',
    ],
    [
      f`AND(${byAnnexX},OR(${day},${byDay.open},${byNight.open}))`,
      'annex X has fans by night only',
      'l’annexe X ne connaît que la mécanique de nuit',
    ],
    [
      f`AND(${mechanical},${is(parts.system, 'A')})`,
      'fans need a mechanical system',
      'demande un système mécanique',
    ],
    [
      f`AND(${mechanical},${walloon},NOT(${hasFans}))`,
      'needs its fans listed (§8.1.2)',
      'demande la liste de ses ventilateurs (§8.1.2)',
    ],
    [
      f`AND(${mechanical},${measured}<>"",N(${measured})<${sizes.flow})`,
      'its flow is below the hygienic one',
      'son débit est inférieur au débit hygiénique',
    ],
    [
      f`AND(${byDay.open},OR(${cooled},NOT(${is(parts.system, 'D')})))`,
      'windows by day need system D and no active cooling',
      'les fenêtres de jour demandent un système D sans refroidissement actif',
    ],
    [
      f`AND(${byNight.open},${night})`,
      'fans or windows by night, not both',
      'mécanique ou fenêtres de nuit, pas les deux',
    ],
  ];
  for (const [when, en, fr] of refusals) table.refuse(when, t(en, fr));

  const steps = sheets.air.table(parts.list, { title: t('Extra ventilation', 'Ventilation additionnelle') });
  const flags = {
    present: isSet(flagged(steps, t('Extra ventilation', 'Ventilation additionnelle'), any)),
    day: isSet(flagged(steps, t('Fans by day', 'Mécanique de jour'), day)),
    night: isSet(flagged(steps, t('Fans by night', 'Mécanique de nuit'), night)),
  };
  const flow = steps.calc({
    ...named(
      'Flow of the fans, if they run',
      'Débit mécanique, le cas échéant',
      'V_add',
      'm³/h',
      pen('5.6.3.3'),
    ),
    formula: iff(given(measured), measured, sizes.flow),
    decimals: 0,
  });
  const correction = (by: 'fans' | 'windows', en: string, fr: string) =>
    steps.calc({
      ...named(en, fr, 'c_V'),
      formula: call(PEN_C_NIGHT, { by, light_share: sizes.lightShare, edition }),
      ...elseNothing(flags.present, 2),
    });
  const [ofFans, ofWindows] = [
    correction('fans', 'Correction for inertia, fans', 'Correction d’inertie, mécanique'),
    correction('windows', 'Correction for inertia, windows', 'Correction d’inertie, fenêtres'),
  ];
  const through = (windows: typeof byDay, en: string, fr: string) =>
    steps.calc({
      ...named(en, fr, 'V_add,w', 'm³/h', PEN_V_WINDOWS.clause),
      formula: windows.flow,
      decimals: 0,
      ...elseZero(windows.open),
    });
  const [aired, airedByNight] = [
    through(byDay, 'Windows by day', 'Fenêtres de jour'),
    through(byNight, 'Windows by night', 'Fenêtres de nuit'),
  ];
  const corrected = (en: string, fr: string, clause: string, when: Term, formula: Term) => ({
    ...named(en, fr, 'V', 'm³/h', pen(clause)),
    formula,
    decimals: 0,
    ...elseZero(when),
  });
  return {
    ...flags,
    flow,
    flows: [
      corrected(
        'Fans by day',
        'Mécanique de jour',
        '5.6.3.3',
        flags.day,
        f`${cooling.recovery}*(${flow}-${sizes.flow}*${cooling.demand})`,
      ),
      corrected(
        'Fans by night',
        'Mécanique de nuit',
        '5.6.3.4',
        flags.night,
        f`IF(${byAnnexX},1,${cooling.recovery})*${ofFans}*${flow}`,
      ),
      corrected('Windows by day', 'Fenêtres de jour', '5.6.3.5', byDay.open, aired),
      corrected(
        'Windows by night',
        'Fenêtres de nuit',
        '5.6.3.6',
        byNight.open,
        f`${ofWindows}*${airedByNight}`,
      ),
    ],
  };
}

export type Extra = ReturnType<typeof extraVentilation>;
