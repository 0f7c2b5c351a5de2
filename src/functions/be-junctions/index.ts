import { t } from '../../core/text';
import * as readings from '../../methods/be-junctions/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as basicRules from './basic-rules';
import * as defaults from './defaults';
import * as numerical from './numerical';
import * as options from './options';

export const BE_JUNCTIONS: readonly FunctionGroup[] = [
  {
    id: 'be-junctions',
    title: t('Belgium: junctions', 'Belgique : nœuds constructifs'),
    functions: declaredIn(options, defaults, basicRules, numerical),
    readings: readingsIn(readings),
  },
];
