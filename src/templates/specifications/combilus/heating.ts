import { t } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import { BRU_Q_LOSS_COMBI, BRU_T_HEAT } from '../../../functions/be-brussels/combilus-losses';
import {
  ETA_DISTR,
  ETA_EM,
  ETA_STOR_HEAT,
  T_HEAT_MONTH,
  THETA_CIRCUIT,
} from '../../../functions/be-per/emission';
import { ENERGY, POSITIVE_FRACTION } from '../../../functions/measures';
import { UNMETERED } from '../../../methods/be-brussels/combilus';
import { combilus } from '../../../methods/be-brussels/source';
import { DESIGN_TEMPERATURES } from '../../../methods/be-per/emission';
import { per } from '../../../methods/be-per/source';
import { call, f, type Form, iff, is, maybe, MONTH, type Months, type Term } from '../../kit';
import { asked } from '../shared';
import type { Loop } from './loop';

export interface HeatingData {
  need: readonly number[];
  hT: number;
  supply?: number;
  return?: number;
  variable?: boolean;
  dwelling?: { volume: number; roomControl: boolean; metered: boolean };
  nonResidential?: { hV: number; area: number; indoor: number; efficiency: number };
}

/** η_em·η_distr·η_EPstor of a dwelling, or η_sys,heat of a non-residential unit. */
function ownEfficiency(
  form: Form,
  { dwelling: when, nonResidential }: Loop,
  variable: Term,
  data?: HeatingData,
): Term {
  const clause = combilus('1.1');
  const { args } = ETA_EM;
  const roomControl = form.input({
    ...asked(args.room_control),
    clause: ETA_EM.clause,
    default: 'no',
    when,
    value: data?.dwelling?.roomControl,
  });
  const glazing = form.input({ ...asked(args.before_glazing), clause: ETA_EM.clause, default: 'no', when });
  const enteredInstead = { accepts: POSITIVE_FRACTION };
  const emission = form.calc({
    label: t('Emission efficiency, as central heating', 'Rendement d’émission, en chauffage central'),
    symbol: 'η_em',
    when,
    enteredInstead,
    formula: call(ETA_EM, {
      emitter: 'radiators',
      room_control: roomControl,
      variable,
      before_glazing: glazing,
    }),
  });
  const metered = form.input({
    label: t(
      'Heating is billed by individual meters',
      'Le chauffage est décompté par des compteurs individuels',
    ),
    clause,
    name: 'Heating_metered',
    accepts: { choices: YES_NO },
    default: 'no',
    when,
    value: data?.dwelling?.metered,
  });
  const unmetered = form.constant({
    label: t('Factor without individual meters', 'Facteur appliqué sans compteurs individuels'),
    clause,
    value: UNMETERED,
  });
  const inside = form.input({
    label: t(
      'Past the branch, all heating pipes are inside the insulation',
      'Après l’embranchement, toutes les conduites de chauffage sont à l’intérieur de l’isolation',
    ),
    clause: ETA_DISTR.clause,
    accepts: ETA_DISTR.args.inside,
    default: 'yes',
    when,
  });
  const distribution = form.calc({
    label: t('Distribution efficiency', 'Rendement de distribution'),
    symbol: 'η_distr',
    when,
    enteredInstead,
    formula: call(ETA_DISTR, { inside }),
  });
  const outside = form.input({
    label: t(
      'The unit has a heating buffer outside the protected volume',
      'L’unité a un ballon de chauffage hors du volume protégé',
    ),
    clause: ETA_STOR_HEAT.clause,
    accepts: ETA_STOR_HEAT.args.outside,
    default: 'no',
    when,
  });
  const storage = form.calc({
    label: t('Storage efficiency', 'Rendement de stockage'),
    symbol: 'η_EPstor,heat',
    when,
    formula: call(ETA_STOR_HEAT, { outside }),
  });
  const system = form.input({
    label: t('System efficiency, from §6.3 of PEN', 'Rendement du système, selon le §6.3 de la méthode PEN'),
    symbol: 'η_sys,heat',
    clause: combilus('1.1', 'Eq. 35'),
    accepts: POSITIVE_FRACTION,
    when: nonResidential,
    value: data?.nonResidential?.efficiency,
  });
  return form.calc({
    label: t('Efficiency from the loop to the rooms', 'Rendement entre la boucle et les locaux'),
    clause: combilus('1.1', 'Eq. 34, 35'),
    formula: iff(
      when,
      f`${emission}*IF(${is(metered, 'yes')},1,${unmetered})*${distribution}*${storage}`,
      system,
    ),
  });
}

export function heating(form: Form, months: Months, loop: Loop, data?: HeatingData) {
  const { dwelling, nonResidential } = loop;
  form.section(t('Heating of this unit', 'Chauffage de cette unité'));
  const { args } = BRU_T_HEAT;
  const hT = form.input({
    ...asked(args.h_t),
    symbol: 'H_T',
    clause: per('D.1'),
    name: 'Unit_H_T',
    value: data?.hT,
  });
  const volume = form.input({
    ...asked(T_HEAT_MONTH.args.volume),
    symbol: 'V',
    clause: per('D.1'),
    name: 'Unit_volume',
    when: dwelling,
    value: data?.dwelling?.volume,
  });
  const part = { clause: BRU_T_HEAT.clause, when: nonResidential };
  const hV = form.input({
    ...part,
    ...asked(args.h_v),
    symbol: 'H_V',
    name: 'Unit_H_V',
    value: data?.nonResidential?.hV,
  });
  const area = form.input({
    ...part,
    ...asked(args.area),
    symbol: 'A_f',
    name: 'Unit_area',
    value: data?.nonResidential?.area,
  });
  const indoor = form.input({
    label: t(
      'Indoor temperature for heating in a PEN unit, if there is one',
      'Température intérieure de chauffage d’une unité PEN, s’il y en a une',
    ),
    symbol: 'θ_i,heat',
    clause: BRU_T_HEAT.clause,
    name: 'Unit_theta_i',
    accepts: args.theta_i,
    optional: true,
    value: data?.nonResidential?.indoor,
  });
  const variable = form.input({
    ...asked(T_HEAT_MONTH.args.variable),
    clause: per('D.2'),
    default: 'no',
    value: data?.variable,
  });
  const design = { clause: per('D.2') };
  const circuit = {
    month: MONTH,
    theta_supply: form.input({
      ...design,
      label: t('Design supply temperature', 'Température de départ de conception'),
      accepts: THETA_CIRCUIT.args.theta_supply,
      default: DESIGN_TEMPERATURES.other.supply,
      value: data?.supply,
    }),
    theta_return: form.input({
      ...design,
      label: t('Design return temperature', 'Température de retour de conception'),
      accepts: THETA_CIRCUIT.args.theta_return,
      default: DESIGN_TEMPERATURES.other.return,
      value: data?.return,
    }),
  };
  const efficiency = ownEfficiency(form, loop, variable, data);

  months.section(t('Heating of this unit', 'Chauffage de cette unité'));
  const need = months.input({
    label: t('Net heating need', 'Besoins nets de chauffage'),
    symbol: 'Q_heat,net',
    name: 'Unit_Q_heat_net',
    accepts: ENERGY,
    year: true,
    values: data?.need,
  });
  const month = { month: MONTH, q_net: need, h_t: hT };
  const time = months.calc({
    label: t('Heating time', 'Durée de chauffage'),
    symbol: 't_heat',
    clause: combilus('1.3.1.2', 'Eq. 52, 53'),
    formula: iff(
      dwelling,
      call(T_HEAT_MONTH, { ...month, volume, variable }),
      call(BRU_T_HEAT, { ...month, h_v: hV, area, theta_i: indoor }),
    ),
  });
  const water = months.calc({
    label: t('Water temperature for heating', 'Température de l’eau pour le chauffage'),
    symbol: 'θ_combi',
    formula: iff(
      is(variable, 'yes'),
      call(THETA_CIRCUIT, { ...circuit, circuit: 'variable' }),
      call(THETA_CIRCUIT, { ...circuit, circuit: 'constant' }),
    ),
    enteredInstead: { accepts: BRU_Q_LOSS_COMBI.args.theta_combi, name: 'Loop_temperature_entered' },
  });
  return { need, time, water, efficiency, indoor: maybe(indoor) };
}

export type Heating = ReturnType<typeof heating>;
