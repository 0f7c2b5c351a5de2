import { t } from '../../core/text';
import { declaredIn, type FunctionGroup } from '../declare';
import * as kLevel from './k-level';

export const BE_REQUIREMENTS: readonly FunctionGroup[] = [
  {
    id: 'be-requirements',
    title: t('Belgium: requirements, ventilation and fines', 'Belgique : exigences, ventilation et amendes'),
    functions: declaredIn(kLevel),
    readings: [],
  },
];
