import { t } from '../../core/text';
import * as glazingReadings from '../../methods/fr/glazing/readings';
import * as laheReadings from '../../methods/fr/lahe-roof/readings';
import * as rt2005Readings from '../../methods/fr/rt2005/readings';
import * as summerReadings from '../../methods/fr/summer/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as assemblies from './glazing/assemblies';
import * as boxes from './glazing/boxes';
import * as defaultValues from './glazing/default-values';
import * as frames from './glazing/frames';
import * as glass from './glazing/glass';
import * as rooflights from './glazing/rooflights';
import * as shutters from './glazing/shutters';
import * as roof from './lahe-roof/roof';
import * as tank from './lahe-roof/tank';
import * as envelope from './rt2005/envelope';
import * as requirements from './rt2005/requirements';
import * as systems from './rt2005/systems';
import * as climate from './summer/climate';
import * as room from './summer/room';
import * as use from './summer/use';
import * as walls from './summer/walls';

export const FR: readonly FunctionGroup[] = [
  {
    id: 'fr-glazing',
    title: t('France: glazed walls (Th-U)', 'France : parois vitrées (Th-U)'),
    functions: declaredIn(glass, assemblies, shutters, boxes, frames, defaultValues, rooflights),
    readings: readingsIn(glazingReadings),
  },
  {
    id: 'fr-summer',
    title: t('France: summer temperature (Th-E, RT 2000)', 'France : température d’été (Th-E, RT 2000)'),
    functions: declaredIn(climate, use, walls, room),
    readings: readingsIn(summerReadings),
  },
  {
    id: 'fr-rt2005',
    title: t('France: reference values of RT 2005', 'France : valeurs de référence de la RT 2005'),
    functions: declaredIn(envelope, systems, requirements),
    readings: readingsIn(rt2005Readings),
  },
  {
    id: 'fr-lahe-roof',
    title: t('France: Lahe-Roof (RT 2012, Title V)', 'France : Lahe-Roof (RT 2012, titre V)'),
    functions: declaredIn(roof, tank),
    readings: readingsIn(laheReadings),
  },
];
