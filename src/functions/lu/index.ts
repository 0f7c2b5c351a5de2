import { t } from '../../core/text';
import * as dwellingReadings from '../../methods/lu/dwelling/readings';
import * as functionalReadings from '../../methods/lu/functional/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as energy from './dwelling/energy';
import * as gains from './dwelling/gains';
import * as heating from './dwelling/heating';
import * as hotWater from './dwelling/hot-water';
import * as losses from './dwelling/losses';
import * as dwellingRequirements from './dwelling/requirements';
import * as summer from './dwelling/summer';
import * as consumption from './functional/consumption';
import * as daylight from './functional/daylight';
import * as functionalRequirements from './functional/requirements';
import * as selfUse from './functional/self-use';
import * as simplifications from './functional/simplifications';

export const LU: readonly FunctionGroup[] = [
  {
    id: 'lu-dwellings',
    title: t('Luxembourg: dwellings (superseded draft)', 'Luxembourg : habitations (projet, abrogé)'),
    functions: declaredIn(dwellingRequirements, summer, losses, gains, heating, hotWater, energy),
    readings: readingsIn(dwellingReadings),
  },
  {
    id: 'lu-functional',
    title: t('Luxembourg: functional buildings (draft)', 'Luxembourg : bâtiments fonctionnels (projet)'),
    functions: declaredIn(functionalRequirements, selfUse, simplifications, daylight, consumption),
    readings: readingsIn(functionalReadings),
  },
];
