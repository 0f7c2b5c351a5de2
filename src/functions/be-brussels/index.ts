import { t } from '../../core/text';
import * as readings from '../../methods/be-brussels/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as series from './exchanger-series';
import * as generators from './generators';
import * as heatRecovery from './heat-recovery';
import * as openings from './openings';
import * as siteTests from './site-tests';

export const BE_BRUSSELS: readonly FunctionGroup[] = [
  {
    id: 'be-brussels',
    title: t('Brussels: specifications', 'Bruxelles : spécifications'),
    functions: declaredIn(heatRecovery, series, generators, openings, siteTests),
    readings: readingsIn(readings),
  },
];
