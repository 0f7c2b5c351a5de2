import { t } from '../../core/text';
import * as readings from '../../methods/be-brussels/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as combilus from './combilus';
import * as combilusLosses from './combilus-losses';
import * as combilusReference from './combilus-reference';
import * as districtGenerators from './district-generators';
import * as districtNetwork from './district-network';
import * as earthTubes from './earth-tubes';
import * as series from './exchanger-series';
import * as generators from './generators';
import * as heatRecovery from './heat-recovery';
import * as openings from './openings';
import * as siteTests from './site-tests';

export const BE_BRUSSELS: readonly FunctionGroup[] = [
  {
    id: 'be-brussels',
    title: t('Brussels: specifications', 'Bruxelles : spécifications'),
    functions: declaredIn(
      combilusLosses,
      combilus,
      combilusReference,
      districtNetwork,
      districtGenerators,
      heatRecovery,
      series,
      earthTubes,
      generators,
      openings,
      siteTests,
    ),
    readings: readingsIn(readings),
  },
];
