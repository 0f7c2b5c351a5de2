import type { Reading } from '../../core/citation';
import { t } from '../../core/text';
import * as readings from '../../methods/be-per/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as auxiliaries from './auxiliaries';
import * as blinds from './blinds';
import * as climate from './climate';
import * as emission from './emission';
import * as gains from './gains';
import * as generators from './generators';
import * as heatPumps from './heat-pumps';
import * as heatingNeed from './heating-need';
import * as hotWater from './hot-water';
import * as multiplier from './multiplier';
import * as pipes from './pipes';
import * as precooling from './precooling';
import * as primaryEnergy from './primary-energy';
import * as solarThermal from './solar-thermal';
import * as sorption from './sorption';
import * as summer from './summer';
import * as ventilation from './ventilation';
import * as waterHeaters from './water-heaters';

/** The readings in these chapters and annexes. */
const readingsOf = (...chapters: string[]): Reading[] =>
  readingsIn(readings).filter(({ clause }) =>
    chapters.some((chapter) => clause.clause.startsWith(`${chapter}.`)),
  );

export const BE_PER: readonly FunctionGroup[] = [
  {
    id: 'be-per',
    title: t('Wallonia, dwellings (PER): needs', 'Wallonie, logements (PER) : besoins'),
    functions: declaredIn(climate, ventilation, multiplier, precooling, gains, blinds, heatingNeed, summer),
    readings: readingsOf('7', '8', 'B', 'C'),
  },
  {
    id: 'be-per-systems',
    title: t('Wallonia, dwellings (PER): systems', 'Wallonie, logements (PER) : installations'),
    functions: declaredIn(
      emission,
      pipes,
      hotWater,
      generators,
      heatPumps,
      sorption,
      waterHeaters,
      solarThermal,
    ),
    readings: readingsOf('9', '10', 'D', 'E'),
  },
  {
    id: 'be-per-energy',
    title: t(
      'Wallonia, dwellings (PER): electricity and E_w',
      'Wallonie, logements (PER) : électricité et E_w',
    ),
    functions: declaredIn(auxiliaries, primaryEnergy),
    readings: readingsOf('6', '11', '12', '13', '14'),
  },
];
