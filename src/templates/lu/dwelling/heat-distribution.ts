import { t } from '../../../core/text';
import { LU_AUX_H_S, LU_AUX_H_V, LU_QH_S, LU_QH_V } from '../../../functions/lu/dwelling/heating';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import type { Location } from '../../../methods/lu/dwelling/by-area';
import {
  type Buffer,
  BUFFER_TABLE,
  type Circuit,
  EMISSION_FANS,
} from '../../../methods/lu/dwelling/heating-plant';
import { hab } from '../../../methods/lu/source';
import { call, f, type Form, iff, is, type Term } from '../../kit';
import { orZero, PER_AREA, YES_OR_NO, ZERO } from '../rows';
import type { Dwelling } from './project';
import { SMALL_ENERGY } from './supply';

export interface DistributionData {
  circuit: Circuit;
  mains: Location;
  risers: Location;
  controlledPumps: boolean;
  buffer?: Buffer;
  bufferLocation?: Location;
}

export function distribution(form: Form, { area: a_n, isDetailed: when }: Dwelling, data?: DistributionData) {
  form.section(t('Distribution', 'Distribution'));
  const circuit = form.input({
    label: LU_QH_V.args.circuit.help,
    clause: hab('6.3.1.3'),
    name: 'Circuit',
    accepts: LU_QH_V.args.circuit,
    when,
    value: data?.circuit,
  });
  const isWater = is(circuit, '35/28 °C', '55/45 °C', '70/55 °C', '90/70 °C');
  const isCentral = f`OR(${isWater},${is(circuit, 'supply air')})`;
  const { args } = LU_QH_V;
  const mains = form.input({
    label: t(
      'Horizontal mains, relative to the envelope',
      'Distribution horizontale, par rapport à l’enveloppe',
    ),
    name: 'Mains',
    accepts: args.mains,
    when: isCentral,
    value: data?.mains,
  });
  const risers = form.input({
    label: t('Other pipes, relative to the envelope', 'Autres conduites, par rapport à l’enveloppe'),
    name: 'Risers',
    accepts: args.risers,
    when: isWater,
    value: data?.risers,
  });
  const controlled = form.input({
    label: LU_AUX_H_V.args.controlled.help,
    name: 'Controlled_pumps',
    accepts: YES_OR_NO,
    when: isWater,
    value: data?.controlledPumps,
  });
  const stirring = form.input({
    label: t('Fans stir the room air', 'Des ventilateurs brassent l’air des locaux'),
    clause: hab('6.3.1.5'),
    name: 'Emission_fans',
    accepts: YES_OR_NO,
    default: 'no',
    when,
  });
  const fans = form.constant({
    label: t('Auxiliary energy of such fans, if any', 'Énergie auxiliaire de tels ventilateurs, s’il y en a'),
    symbol: 'q_H,Hilf,Ü',
    unit: SPECIFIC,
    clause: hab('6.3.1.5'),
    value: EMISSION_FANS,
  });
  const shared = { ...PER_AREA, when, enteredInstead: { accepts: SMALL_ENERGY } };
  const loss = form.calc({
    ...shared,
    label: t('Distribution loss', 'Déperditions de distribution'),
    symbol: 'q_H,V',
    name: 'Distribution_loss',
    formula: call(LU_QH_V, {
      a_n,
      circuit,
      mains: f`IF(${isCentral},${mains},"inside")`,
      risers: f`IF(${isWater},${risers},"inside")`,
    }),
  });
  const pumps = form.calc({
    ...shared,
    label: t('Auxiliary energy of the pumps', 'Énergie auxiliaire des pompes'),
    symbol: 'q_H,Hilf,V',
    name: 'Distribution_pumps',
    formula: iff(isWater, call(LU_AUX_H_V, { a_n, circuit, controlled }), ZERO),
  });
  return {
    circuit,
    isWater,
    loss: orZero(loss),
    auxiliary: f`${orZero(pumps)}+IF(${is(stirring, 'yes')},${fans},0)`,
  };
}

export function bufferTank(
  form: Form,
  a_n: Term,
  { circuit, isWater }: ReturnType<typeof distribution>,
  isBiomass: Term,
  data?: DistributionData,
) {
  form.section(t('Storage', 'Accumulation'));
  const buffer = form.input({
    label: LU_AUX_H_S.args.buffer.help,
    clause: BUFFER_TABLE,
    name: 'Buffer',
    accepts: LU_AUX_H_S.args.buffer,
    default: 'none',
    when: isWater,
    value: data?.buffer,
  });
  const when = is(buffer, 'in parallel', 'in series');
  const location = form.input({
    label: t('Buffer tank, relative to the envelope', 'Ballon tampon, par rapport à l’enveloppe'),
    name: 'Buffer_location',
    accepts: LU_QH_S.args.location,
    when,
    value: data?.bufferLocation,
  });
  const shared = { ...PER_AREA, when, enteredInstead: { accepts: SMALL_ENERGY } };
  const loss = form.calc({
    ...shared,
    label: t(
      'Storage loss; × 2.6 if a generator burns wood',
      'Déperditions d’accumulation ; × 2,6 si un producteur brûle du bois',
    ),
    symbol: 'q_H,S',
    name: 'Buffer_loss',
    formula: call(LU_QH_S, { a_n, circuit, location, biomass: isBiomass }),
  });
  const pump = form.calc({
    ...shared,
    label: t('Loading pump', 'Pompe de charge'),
    symbol: 'q_H,Hilf,S',
    name: 'Buffer_pump',
    formula: call(LU_AUX_H_S, { a_n, buffer }),
  });
  return { loss: orZero(loss), auxiliary: orZero(pump) };
}
