import { t } from '../../core/text';
import { ETA_DISTR, ETA_EM, ETA_STOR_HEAT, T_HEAT_MONTH } from '../../functions/be-per/emission';
import { EFFICIENCY } from '../../functions/be-per/shared-arguments';
import { per } from '../../methods/be-per/source';
import { call, f, iff, MONTH } from '../kit';
import { elseZero } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { Context } from './context';
import {
  backLosses,
  detailedSectors,
  type DistributionData,
  type Heated,
  networkEfficiency,
} from './detailed-losses';

/** Each sector's running time and gross heating need. */
export function grossHeating(context: Context, heated: Heated, data?: DistributionData) {
  const { sheets } = context;
  const { sectors, emitters, need } = heated;
  const { central, control } = emitters;
  const detailed = detailedSectors(context, heated);
  const { onD, onE } = detailed;
  const table = sheets.heating.table(sectors.list, {
    title: t(
      'System efficiency (the losses of annexes D and E come on top)',
      'Rendement du système (les pertes des annexes D et E s’y ajoutent)',
    ),
  });
  const emission = table.calc({
    label: t('Emission', 'Émission'),
    symbol: 'η_em',
    formula: call(ETA_EM, { emitter: emitters.emitter, ...control, detailed: onD }),
  });
  const distribution = table.calc({
    label: t('Distribution', 'Distribution'),
    symbol: 'η_distr',
    formula: call(ETA_DISTR, { inside: emitters.pipesInside }),
    when: f`AND(${central},${onE}=0)`,
    otherwise: f`1`,
  });
  const storage = table.calc({
    label: t('Storage', 'Stockage'),
    symbol: 'η_stor',
    formula: call(ETA_STOR_HEAT, { outside: emitters.bufferOutside }),
    when: central,
    otherwise: f`1`,
  });
  const system = table.calc({
    label: t('System', 'Système'),
    symbol: 'η_sys',
    clause: per('9.2.2.1', 'Eq. 84'),
    name: 'Eta_sys_heat',
    link: LINKS.heatingSystem,
    formula: f`${emission}*${distribution}*${storage}`,
    enteredInstead: { accepts: EFFICIENCY, value: (item) => item.systemEfficiency },
    result: true,
  });

  const time = sheets.demand
    .table(sectors.list, { title: t('Emission of heat', 'Émission de chaleur') })
    .monthly({
      label: t('Running time of the emitters', 'Temps de fonctionnement des émetteurs'),
      symbol: 't_heat',
      formula: call(T_HEAT_MONTH, {
        month: MONTH,
        q_net: need,
        h_t: sectors.hT,
        volume: sectors.volume,
        variable: control.variable,
      }),
      ...elseZero(central),
    });
  const temperature = detailed.temperature();
  const behind = backLosses(context, sectors, onD, temperature, data?.backs);
  const emitted = sheets.demand.table(sectors.list).monthly({
    label: t('Heat given by the emitters', 'Chaleur émise'),
    symbol: 'Q_net/η_em',
    unit: 'MJ',
    clause: per('9.2.2.2'),
    formula: iff(f`${onD}=1`, f`(${need}+${time}*${behind})/${emission}`, f`${need}/${emission}`),
    year: true,
  });
  const network = networkEfficiency(context, sectors, { onE, time, temperature, emitted }, data?.network);
  const flat = f`${emitted}*${emission}/${system}`;
  const gross = sheets.demand.table(sectors.list, { title: t('Heating', 'Chauffage') }).monthly({
    ...GROSS_HEATING,
    formula: iff(f`${onE}=1`, f`${flat}/${network}`, flat),
    total: true,
    year: true,
  });
  return { time, gross };
}

export const GROSS_HEATING = {
  label: t('Gross heating need', 'Besoins bruts de chauffage'),
  symbol: 'Q_heat,gross',
  unit: 'MJ',
  clause: per('9.2.1', 'Eq. 83'),
};
