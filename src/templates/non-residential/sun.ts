import { t } from '../../core/text';
import { PEN_A_BLIND } from '../../functions/be-pen/gains';
import { G_MONTH } from '../../functions/be-per/gains';
import type { BlindControl } from '../../methods/be-pen/gains';
import { pen } from '../../methods/be-pen/source';
import { DEFAULT_SUMMER_OBSTACLE } from '../../methods/be-per/insolation';
import { solarWalls, sunspaces, windowGains } from '../dwelling/passive-solar';
import { elseNothing, ofBalance } from '../dwelling/shared';
import { blinds, type GlazedList, insolations, type ProtectedGlazing } from '../dwelling/solar-gains';
import { defaultObstacle } from '../heating/planes';
import { glazing, GLAZING_TITLE, SOLAR_GAINS, sunFigures } from '../heating/sun';
import { call, f, join, MONTH } from '../kit';
import { elseZero } from '../kit/columns';
import type { Building } from './building';
import { type Context, monthlyOf, named, YEARLY } from './context';
import type { UnitData } from './data';
import { inSeasons } from './ventilation';

export type ShadedGlazing = ProtectedGlazing<BlindControl>;

/** Each part's solar gains in both balances, and which way its windows face. */
export function sun(context: Context, { parts, envelope }: Building, data: Partial<UnitData>) {
  const { sheets } = context;
  const form = sheets.sun.form();
  const figures = {
    ...sunFigures(form),
    summerObstacle: defaultObstacle(
      form,
      t('Default obstacle angle, cooling', 'Angle d’obstruction par défaut, refroidissement'),
      DEFAULT_SUMMER_OBSTACLE,
    ),
  };

  /** Unlike in a dwelling, a movable protection is also used while heating (table 9). */
  function gainsThrough<Item extends ShadedGlazing>(glazed: GlazedList<Item>) {
    const { list, inputs, steps } = glazed;
    const glass = glazing(inputs.table(list, { title: GLAZING_TITLE }));
    const blind = blinds(inputs, list, glass, PEN_A_BLIND.args.control, PEN_A_BLIND.clause);
    const { heating, open, closed, closedInWinter, protectedBy } = insolations(glazed, glass, blind, figures);
    const monthly = monthlyOf(steps, list);
    const shaded = monthly({
      ...named(
        'Insolation with the protection closed, heating',
        'Ensoleillement, protection fermée, chauffage',
        'F_c·I_s',
        'MJ/m²',
      ),
      formula: closedInWinter,
      ...elseNothing(protectedBy, 1),
    });
    const table = steps.table(list);
    const bare = table.calc({
      ...named('Solar factor without protection', 'Facteur solaire sans protection', 'g_m'),
      formula: call(G_MONTH, { g: glass.g }),
    });
    const gains = inSeasons((balance) => {
      const use = monthly({
        label: ofBalance(t('Use of the protection', 'Utilisation de la protection'), balance),
        symbol: 'a_c',
        formula: call(PEN_A_BLIND, { month: MONTH, control: blind.control, balance, ...glass.faces }),
        decimals: 2,
        ...elseZero(protectedBy),
      });
      const [behind, without] = balance === 'heating' ? [shaded, heating] : [closed, open];
      return monthly({
        ...SOLAR_GAINS,
        label: ofBalance(SOLAR_GAINS.label, balance),
        formula: f`${figures.soiling}*${glass.area}*${bare}*(${use}*${behind}+(1-${use})*${without})`,
        year: true,
      });
    });
    return { gains: { ...gains, overheating: gains.cooling }, table, glass };
  }

  const list = envelope.windows;
  const glazed = gainsThrough({
    list,
    inputs: envelope.windowSheet,
    steps: sheets.sun,
    title: t('Windows', 'Fenêtres'),
  });
  const sources = [
    sunspaces(context, parts, envelope, gainsThrough, data.sunspaceGlazing),
    windowGains(
      context,
      parts,
      { list, sector: envelope.windowSector, details: envelope.lists.glazed.details, glazed },
      envelope.unheated,
      figures.soiling,
    ),
    solarWalls(context, parts, figures, data.solarWalls),
  ];
  const monthly = monthlyOf(sheets.sun, parts.list, t('Functional parts', 'Parties fonctionnelles'));
  const gains = inSeasons((balance) =>
    monthly({
      ...SOLAR_GAINS,
      label: ofBalance(SOLAR_GAINS.label, balance),
      clause: pen('5.8'),
      formula: join(
        sources.map((source) => source(balance)),
        '+',
      ),
      ...YEARLY,
    }),
  );
  return { gains, obstacle: figures.obstacle, glazedArea: glazed.glass.area, faces: glazed.glass.faces };
}

export type Sun = ReturnType<typeof sun>;
