import { t, type Text } from '../../../core/text';
import { LU_AIR_SPEED_MAX, LU_FAN_EFFICIENCY_MIN } from '../../../functions/lu/functional/requirements';
import { POSITIVE_FLOW } from '../../../functions/lu/shared-arguments';
import { FRACTION, POSITIVE_FRACTION } from '../../../functions/measures';
import { LEAST_RECOVERY, SMALL_PLANT_FLOW } from '../../../methods/lu/functional/requirements';
import { fon } from '../../../methods/lu/source';
import { type Book, call, f, given, iff, type Term } from '../../kit';
import { FAILS } from '../rows';

export interface AirPlantData {
  name: Text;
  flow: number;
  recovery: number;
  efficiency: number;
  speed: number;
}

const SPEED = { unit: 'm/s', above: 0, max: 30 };
const SPECIFIC_POWER = { unit: 'W/(m³/s)', above: 0, max: 20_000 };

const SHEET = {
  name: t('Air handling', 'Traitement d’air'),
  intro: t(
    'Above 1000 m³/h, a unit passes by its fan efficiency and all air speeds, or by the SFP 4 limit of EN 13779.',
    'Au-delà de 1000 m³/h, une centrale est conforme par le rendement de ses ventilateurs et toutes les vitesses d’air, ou par la limite SFP 4 de l’EN 13779.',
  ),
};

/** The number of air handlers and ducts that fall short of §1.8. */
export function airPlant(book: Book, items?: AirPlantData[]): Term {
  const sheet = book.sheet(SHEET);
  const units = sheet.table(book.list({ id: 'air_handlers', items, rows: 3 }), {
    title: t('Air handlers', 'Centrales de traitement d’air'),
    name: { label: t('Unit', 'Centrale'), value: (item) => item.name },
  });
  const ducts = sheet.table(book.list({ id: 'air_speeds', rows: 3 }), {
    title: t(
      'Ducts of the units that do not use the SFP limit',
      'Gaines des centrales qui n’utilisent pas la limite SFP',
    ),
    name: { label: t('Section', 'Tronçon') },
  });
  const form = sheet.form();
  const clause = fon('1.8');
  const leastRecovery = form.constant({
    label: t('Least efficiency of a heat recovery', 'Rendement minimal d’un récupérateur de chaleur'),
    clause,
    value: LEAST_RECOVERY,
  });
  const smallFlow = form.constant({
    label: t(
      'Flow up to which fans and speeds have no limit',
      'Débit maximal sans exigence de rendement ni de vitesse',
    ),
    unit: 'm³/h',
    clause,
    value: SMALL_PLANT_FLOW,
  });

  const flowColumn = { label: LU_AIR_SPEED_MAX.args.flow.help, accepts: POSITIVE_FLOW, width: 12 };
  const flow = units.input({ ...flowColumn, value: (item) => item.flow });
  const recovery = units.input({
    label: t('Heat recovery', 'Récupération de chaleur'),
    accepts: FRACTION,
    default: 0,
    width: 13,
    value: (item) => item.recovery,
  });
  const power = units.input({
    label: t('Specific fan power', 'Puissance spécifique'),
    symbol: 'SFP',
    accepts: SPECIFIC_POWER,
    optional: true,
  });
  const powerLimit = units.input({
    label: t('SFP 4 limit', 'Limite SFP 4'),
    accepts: SPECIFIC_POWER,
    when: given(power),
  });
  const when = f`AND(${flow}>${smallFlow},NOT(${given(power)}))`;
  const efficiency = units.input({
    label: t('Or fan efficiency', 'Ou rendement global'),
    symbol: 'η_tot',
    accepts: POSITIVE_FRACTION,
    when,
    value: (item) => item.efficiency,
  });
  const speed = units.input({
    label: t('And air speed in the unit', 'Et vitesse dans le groupe'),
    accepts: SPEED,
    when,
    value: (item) => item.speed,
  });
  const least = units.calc({
    label: t('Least efficiency', 'Rendement minimal'),
    when,
    formula: call(LU_FAN_EFFICIENCY_MIN, { flow }),
  });
  const speedLimit = { label: t('Highest speed', 'Vitesse maximale') };
  const fastest = units.calc({
    ...speedLimit,
    when,
    formula: call(LU_AIR_SPEED_MAX, { path: 'air handler', flow }),
  });
  const failsIf = (test: Term) => f`IF(OR(AND(${recovery}>0,${recovery}<${leastRecovery}),${test}),1,0)`;
  const unitFails = units.calc({
    ...FAILS,
    formula: iff(
      when,
      failsIf(f`${efficiency}<${least},${speed}>${fastest}`),
      failsIf(f`AND(${flow}>${smallFlow},${power}>${powerLimit})`),
    ),
  });

  const ductFlow = ducts.input(flowColumn);
  const path = ducts.input({
    label: LU_AIR_SPEED_MAX.args.path.help,
    accepts: LU_AIR_SPEED_MAX.args.path,
    default: 'duct',
  });
  const ductSpeed = ducts.input({ label: t('Air speed', 'Vitesse de l’air'), accepts: SPEED });
  const ductLimit = ducts.calc({ ...speedLimit, formula: call(LU_AIR_SPEED_MAX, { path, flow: ductFlow }) });
  const ductFails = ducts.calc({ ...FAILS, formula: f`IF(${ductSpeed}>${ductLimit},1,0)` });
  return f`${unitFails.total}+${ductFails.total}`;
}
