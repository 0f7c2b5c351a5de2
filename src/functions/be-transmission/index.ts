import { t } from '../../core/text';
import { declaredIn, type FunctionGroup } from '../declare';
import * as ground from './ground';
import * as opaque from './opaque';

export const BE_TRANSMISSION: readonly FunctionGroup[] = [
  {
    id: 'be-transmission',
    title: t('Belgium: transmission', 'Belgique : transmission'),
    functions: declaredIn(opaque, ground),
    readings: [],
  },
];
