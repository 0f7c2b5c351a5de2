import { t, type Text } from '../../core/text';
import { M_ZONE } from '../../functions/be-per/multiplier';
import { HV_FREE, V_HYG } from '../../functions/be-per/ventilation';
import type { Balance } from '../../methods/be-per/balances';
import type { System } from '../../methods/be-per/multiplier';
import { per } from '../../methods/be-per/source';
import {
  type Airing,
  DEFAULT_MULTIPLIER,
  DEFAULT_REDUCTION,
  DEFAULT_SUMMER_MULTIPLIER,
} from '../../methods/be-per/ventilation';
import { leakage } from '../heating/ventilation';
import { cases, type ColumnTerm, f, is, type List, type Term } from '../kit';
import { firstTable, type Named, register } from '../kit/by-number';
import { asker } from '../kit/columns';
import type { Context } from './context';
import { annexB, FAN_METHODS, type FlowData, MULTIPLIER } from './multiplier';
import { inBalances, ofBalance, ofBalanceShort } from './shared';

export interface ZoneData extends Named, FlowData {
  system?: System;
  quality?: keyof typeof QUALITIES;
  multiplier?: number;
  reduction?: Partial<Record<Balance, number>>;
}

export interface AirData {
  v50?: number;
  airing?: Airing;
  fanMethod?: keyof typeof FAN_METHODS;
}

const QUALITIES = {
  default: { fr: 'par défaut', nl: 'standaard' },
  'annex B': { fr: 'annexe B', nl: 'bijlage B' },
  entered: { fr: 'saisi', nl: 'ingevoerd' },
};

const SUBSCRIPTS = { heating: 'heat', overheating: 'overh', cooling: 'cool' };

function wholeDwelling({ sheets }: Context, data?: AirData) {
  const form = sheets.ventilation.form();
  const v50 = leakage(form, data?.v50);
  const airing = form.input({
    label: t(
      'Potential for intensive ventilation through windows',
      'Potentiel de ventilation intensive par les fenêtres',
    ),
    clause: per('7.8.9'),
    name: 'Airing',
    accepts: HV_FREE.args.airing,
    default: 'none',
    value: data?.airing,
  });
  const fanMethod = form.input({
    label: t(
      'Fan power: flat rate (method 1), installed (2) or measured (3)',
      'Puissance des ventilateurs : forfait (méthode 1), installée (2) ou mesurée (3)',
    ),
    clause: per('11.2.1'),
    name: 'Fan_method',
    accepts: { choices: FAN_METHODS },
    default: 'flat rate',
    value: data?.fanMethod,
  });
  return { v50, airing, fanMethod };
}

/** The ventilation zones, each with its system and the factors on its hygienic flow. */
export function ventilationZones<Item extends ZoneData>(context: Context, list: List<Item>, data?: AirData) {
  const { sheets } = context;
  const dwelling = wholeDwelling(context, data);
  const table = firstTable(
    sheets.ventilation,
    list,
    t('Zone', 'Zone'),
    t(
      'Ventilation zones: one for each separate system',
      'Zones de ventilation : une par système indépendant',
    ),
  );
  const ask = asker<ZoneData>(table);
  const system = ask('system', {
    label: t('System', 'Système'),
    clause: per('5.3.2'),
    name: 'Ventilation_system',
    accepts: M_ZONE.args.system,
  });
  const quality = ask('quality', {
    label: t('Source of the multiplier m', 'Origine du facteur m'),
    clause: MULTIPLIER.clause,
    name: 'M_method',
    accepts: { choices: QUALITIES },
    default: 'default',
  });
  const entered = ask('multiplier', {
    ...MULTIPLIER,
    label: t('Multiplier, if entered', 'Facteur m, s’il est saisi'),
    name: 'M_entered',
    accepts: V_HYG.args.m,
    when: is(quality, 'entered'),
  });
  const reduction = inBalances((balance) =>
    table.input({
      label: ofBalance(t('Factor for demand control', 'Facteur de ventilation à la demande'), balance),
      symbol: `f_reduc,${SUBSCRIPTS[balance]}`,
      name: `F_reduc_${SUBSCRIPTS[balance]}`,
      accepts: V_HYG.args.f_reduc,
      default: DEFAULT_REDUCTION,
      value: (item) => item.reduction?.[balance],
    }),
  );
  const zones = register(table, list);
  const flows = annexB(context, list, {
    system,
    detailed: is(quality, 'annex B'),
    fanMethod: dwelling.fanMethod,
  });

  const figures = sheets.air.form();
  const byDefault = (label: Text, value: number) => figures.constant({ ...MULTIPLIER, label, value });
  const inWinter = byDefault(
    t('Default multiplier for heating', 'Facteur multiplicateur par défaut, chauffage'),
    DEFAULT_MULTIPLIER,
  );
  const inSummer = byDefault(
    t('Default multiplier in summer', 'Facteur multiplicateur par défaut, été'),
    DEFAULT_SUMMER_MULTIPLIER,
  );
  const steps = sheets.air.table(list, { title: t('Zones', 'Zones') });
  const flowFactor: Record<Balance, ColumnTerm> = inBalances((balance) => {
    const times = (m: Term) => f`${m}*${reduction[balance]}`;
    return steps.calc({
      label: ofBalanceShort(t('Flow factor', 'Facteur de débit'), balance),
      symbol: 'm·f_reduc',
      clause: MULTIPLIER.clause,
      formula: cases(quality, {
        default: times(balance === 'heating' ? inWinter : inSummer),
        'annex B': times(flows.m),
        entered: times(entered),
      }),
    });
  });
  const heatingReduction = steps.calc({
    label: t('Factor for demand control', 'Facteur de ventilation à la demande'),
    symbol: 'f_reduc,heat',
    formula: reduction.heating,
  });
  return {
    ...zones,
    ...dwelling,
    ...flows,
    system,
    flowFactor,
    heatingReduction,
    figures,
    steps,
    unity: inSummer,
  };
}

export type Zones<Item extends ZoneData = ZoneData> = ReturnType<typeof ventilationZones<Item>>;
