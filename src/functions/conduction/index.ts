import { t } from '../../core/text';
import * as readings from '../../methods/be-numerical/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as ground from './ground';
import * as procedures from './procedures';
import * as solver from './solver';

const { TEMPERATURE_FACTOR, ...ofProcedures } = readings;

export const CONDUCTION: readonly FunctionGroup[] = [
  {
    id: 'conduction',
    title: t('Conduction in 2D and 3D', 'Conduction en 2D et 3D'),
    functions: declaredIn(solver),
    readings: [TEMPERATURE_FACTOR],
  },
  {
    id: 'be-numerical',
    title: t('Belgium: junctions by simulation', 'Belgique : nœuds par simulation'),
    functions: declaredIn(procedures, ground),
    readings: readingsIn(ofProcedures),
  },
];
