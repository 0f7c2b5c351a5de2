import { t, type Text } from '../../core/text';
import { PEN_P_FANS, PEN_P_FANS_DEFAULT, PEN_R_FANS } from '../../functions/be-pen/ventilation';
import { POSITIVE_WATTS } from '../../functions/be-per/shared-arguments';
import { pen } from '../../methods/be-pen/source';
import type { FanMode } from '../../methods/be-pen/ventilation';
import { call, type ColumnTerm, f, iff, is, type Term } from '../kit';
import { firstTable, type Named, reference, sumWhere } from '../kit/by-number';
import { asker, elseZero, numbered } from '../kit/columns';
import type { Building } from './building';
import { type Context, named } from './context';
import type { Extra } from './extra-ventilation';
import { WHICH_ZONE } from './structure';

export interface FanData extends Named {
  zone?: Text;
  part?: Text;
  power: number;
  control?: keyof typeof CONTROLS;
}

const CONTROLS = {
  none: { fr: 'aucune', nl: 'geen' },
  vanes: { fr: 'aubage ou pales', nl: 'schoepen' },
  'variable speed': { fr: 'vitesse variable', nl: 'toerenregeling' },
};

/** Asks for the fans. Each serves one part, or all the parts of a zone. */
export function fanList({ book, sheets }: Context, { zones, parts }: Building, items?: FanData[]) {
  const list = book.list({ id: 'fans', items, rows: 3, spare: 1 });
  const table = firstTable(
    sheets.ventilation,
    list,
    t('Fan', 'Ventilateur'),
    t('Fans, if their installed power is known', 'Ventilateurs, si leur puissance installée est connue'),
  );
  const ask = asker(table);
  const zoneOf = reference(table, {
    label: WHICH_ZONE,
    to: zones,
    value: (item) => item.zone,
  });
  const partOf = reference(table, {
    label: t('Or the one part that it serves', 'Ou la seule partie desservie'),
    to: parts,
    first: f`0`,
    value: (item) => item.part,
  });
  const power = ask('power', {
    ...named('Installed power', 'Puissance installée', 'P_instal'),
    clause: pen('8.1.4'),
    accepts: POSITIVE_WATTS,
  });
  const control = ask('control', {
    ...named('Control; none for dampers', 'Régulation ; aucune si obturation'),
    clause: pen('8.1.4', 'Table 27'),
    accepts: { choices: CONTROLS },
    default: 'none',
  });
  const steps = sheets.air.table(list, { title: t('Fans', 'Ventilateurs') });
  const part = numbered(steps, t('Part no., or 0', 'N° de partie, ou 0'), partOf);
  const zone = numbered(steps, t('Zone no., or 0', 'N° de zone, ou 0'), f`IF(${part}=0,${zoneOf},0)`);
  const under = (key: keyof typeof CONTROLS, en: string, fr: string) =>
    steps.calc({
      ...named(en, fr, 'P_instal', 'W'),
      formula: f`IF(${is(control, key)},${power},0)`,
      decimals: 0,
    });
  const powers = {
    p_plain: under('none', 'Without control', 'Sans régulation'),
    p_vanes: under('vanes', 'With vane control', 'Régulation par aubage ou pales'),
    p_variable: under('variable speed', 'Of variable speed', 'À vitesse variable'),
  };
  return {
    part,
    zone,
    powers,
    hasFans: f`COUNTIF(${part.all},${parts.number})+COUNTIF(${zone.all},${parts.zone})>0`,
  };
}

interface Served {
  extra: Extra;
  /** In a part's row: 1 or 0 each. */
  coldByAir: Term;
  precooled: Term;
  recovers: Term;
}

/** Each part's effective fan power in the three modes, in W, and the share of it that heats the rooms. */
export function fanPowers(
  { sheets, walloon }: Context,
  { parts, sizes }: Building,
  fans: ReturnType<typeof fanList>,
  { extra, coldByAir, precooled, recovers }: Served,
) {
  const { hasFans, powers } = fans;
  const table = sheets.air.table(parts.list, {
    title: t('Fans of each part', 'Ventilateurs de chaque partie'),
  });
  const shareOf = (en: string, fr: string, flow: ColumnTerm) => {
    const all = sumWhere(parts.zone, parts.zone, flow);
    return table.calc({
      ...named(en, fr, '', '', pen('8.1.4')),
      formula: f`IF(${all}>0,${flow}/${all},1/COUNTIF(${parts.zone.all},${parts.zone}))`,
    });
  };
  const hygienic = shareOf(
    'Share of the zone’s hygienic flow',
    'Part du débit hygiénique de la zone',
    sizes.flow,
  );
  const boosted = shareOf(
    'Share of the zone’s extra flow',
    'Part du débit additionnel de la zone',
    extra.flow,
  );
  const flow_ratio = table.calc({
    ...named('Ratio of hygienic to extra flow', 'Rapport des débits hygiénique et additionnel'),
    formula: f`IF(AND(${walloon},${sizes.flow}>0),${sizes.flow}/${extra.flow},1)`,
  });
  const installed = (mode: FanMode, share: Term) => {
    const of = (power: ColumnTerm) =>
      f`${sumWhere(fans.part, parts.number, power)}+${share}*${sumWhere(fans.zone, parts.zone, power)}`;
    return call(PEN_P_FANS, {
      mode,
      p_plain: of(powers.p_plain),
      p_vanes: of(powers.p_vanes),
      p_variable: of(powers.p_variable),
      cold_by_air: coldByAir,
      flow_ratio,
    });
  };
  const { system } = parts;
  return {
    hygienic: table.calc({
      ...named('Effective power, hygienic', 'Puissance effective, hygiénique', 'P_fans'),
      formula: iff(
        hasFans,
        installed('hygienic', hygienic),
        call(PEN_P_FANS_DEFAULT, { system, flow: sizes.flow, precooled }),
      ),
    }),
    day: table.calc({
      ...named('Extra power by day', 'Puissance additionnelle de jour', 'P_fans'),
      formula: installed('day', boosted),
      ...elseZero(extra.day),
    }),
    night: table.calc({
      ...named('Extra power by night', 'Puissance additionnelle de nuit', 'P_fans'),
      formula: installed('night', boosted),
      ...elseZero(f`AND(${extra.night},${walloon})`),
    }),
    asHeat: table.calc({
      ...named('Share that is a gain', 'Part comptée en gains', 'r_fans'),
      formula: call(PEN_R_FANS, { system, default_power: f`IF(${hasFans},0,1)`, recovers }),
      decimals: 2,
    }),
  };
}

export type FanPowers = ReturnType<typeof fanPowers>;
