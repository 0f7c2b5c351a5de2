import { t } from '../../../core/text';
import { ETA_GEN_SORPTION, SGUE_INST } from '../../../functions/be-per/sorption';
import { per } from '../../../methods/be-per/source';
import { call, f, iff, is, type Table, type Term } from '../../kit';
import { choicesOf } from '../../kit/choices';
import { asker } from '../../kit/columns';
import type { SharedContext } from '../context';
import {
  EFFICIENCY,
  type HeatPumpData,
  type Installed,
  NONE,
  type Pumps,
  RATING,
  unrated,
} from './heat-pump-installation';
import { NEEDS_POWER } from './list';

export function sorption(
  { sheets }: SharedContext,
  generators: Pumps,
  installed: Installed,
  steps: Table<HeatPumpData>,
): Term {
  const { isSorption: when, source, toWater, delta_theta, brine, p_pumps, theta_supply } = installed;
  const table = sheets.heatPumps.table(generators.list, {
    title: t('Gas sorption heat pumps', 'Pompes à chaleur gaz à sorption'),
  });
  const ask = asker(table);
  const rating = ask('gasRating', {
    label: RATING,
    clause: per('10.2.3.4'),
    accepts: { choices: { ...NONE, ...choicesOf(SGUE_INST.args.rating) } },
    default: 'none',
    when,
  });
  const rated = f`AND(${when},NOT(${is(rating, 'none')}))`;
  const sgue = ask('sgue', {
    label: t('Rated value', 'Valeur déclarée'),
    symbol: 'SGUE_h',
    accepts: SGUE_INST.args.sgue,
    when: rated,
  });
  const eta_s = ask('seasonalEfficiency', {
    label: t('Seasonal efficiency', 'Efficacité saisonnière'),
    symbol: 'η_s',
    accepts: ETA_GEN_SORPTION.args.eta_s,
    when: rated,
  });
  table.refuse(f`AND(${rated},${generators.power}=0)`, NEEDS_POWER);
  table.refuse(
    f`AND(${rated},NOT(${toWater}))`,
    t('a rating holds only if it heats water', 'une valeur déclarée ne vaut que si elle chauffe de l’eau'),
  );
  const sgue_inst = steps.calc({
    label: t('SGUE as installed', 'SGUE installé'),
    symbol: 'SGUE_inst',
    formula: call(SGUE_INST, { rating, sgue, source, theta_supply, delta_theta, brine }),
    when: rated,
  });
  const formula = iff(
    rated,
    call(ETA_GEN_SORPTION, { sgue_inst, sgue, eta_s, source, p_nom: generators.power, p_pumps }),
    unrated(installed, 'gas air-to-air heat pump', 'gas heat pump'),
  );
  return steps.calc({
    ...EFFICIENCY,
    label: t('Efficiency, if on gas', 'Rendement, si au gaz'),
    formula,
    when,
  });
}
