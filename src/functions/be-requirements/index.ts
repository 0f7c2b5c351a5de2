import { t } from '../../core/text';
import * as readings from '../../methods/be-requirements/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as deviations from './deviations';
import * as kLevel from './k-level';
import * as uMax from './u-max';
import * as ventilation from './ventilation';

export const BE_REQUIREMENTS: readonly FunctionGroup[] = [
  {
    id: 'be-requirements',
    title: t('Belgium: requirements, ventilation and fines', 'Belgique : exigences, ventilation et amendes'),
    functions: declaredIn(kLevel, uMax, ventilation, deviations),
    readings: readingsIn(readings),
  },
];
