import { t } from '../../core/text';
import * as readings from '../../methods/be-pen/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as chillers from './chillers';
import * as gains from './gains';
import * as lighting from './lighting';
import * as needs from './needs';
import * as reference from './reference';
import * as systems from './systems';
import * as uses from './uses';
import * as ventilation from './ventilation';

export const BE_PEN: readonly FunctionGroup[] = [
  {
    id: 'be-pen',
    title: t('Non-residential units (PEN, annex X)', 'Unités non résidentielles (PEN, annexe X)'),
    functions: declaredIn(uses, ventilation, gains, needs, systems, chillers, lighting, reference),
    readings: readingsIn(readings),
  },
];
