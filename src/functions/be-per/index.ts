import { t } from '../../core/text';
import * as readings from '../../methods/be-per/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as climate from './climate';
import * as gains from './gains';
import * as heatingNeed from './heating-need';
import * as ventilation from './ventilation';

export const BE_PER: readonly FunctionGroup[] = [
  {
    id: 'be-per',
    title: t('Wallonia: dwellings (PER)', 'Wallonie : logements (PER)'),
    functions: declaredIn(climate, ventilation, gains, heatingNeed),
    readings: readingsIn(readings),
  },
];
