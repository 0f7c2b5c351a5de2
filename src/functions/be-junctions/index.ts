import { t } from '../../core/text';
import { declaredIn, type FunctionGroup } from '../declare';
import * as numerical from './numerical';

export const BE_JUNCTIONS: readonly FunctionGroup[] = [
  {
    id: 'be-junctions',
    title: t('Belgium: junctions', 'Belgique : nœuds constructifs'),
    functions: declaredIn(numerical),
    readings: [],
  },
];
