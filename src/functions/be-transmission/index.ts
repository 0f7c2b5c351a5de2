import { t } from '../../core/text';
import * as readings from '../../methods/be-transmission/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as belowGround from './below-ground';
import * as corrections from './corrections';
import * as curtainWalls from './curtain-walls';
import * as fractions from './fractions';
import * as ground from './ground';
import * as layers from './layers';
import * as materials from './materials';
import * as opaque from './opaque';
import * as shutters from './shutters';
import * as unheated from './unheated';
import * as windowDefaults from './window-defaults';
import * as windows from './windows';

export const BE_TRANSMISSION: readonly FunctionGroup[] = [
  {
    id: 'be-transmission',
    title: t('Belgium: transmission', 'Belgique : transmission'),
    functions: [
      ...declaredIn(opaque, layers, materials, fractions, corrections),
      ...declaredIn(windows, windowDefaults, shutters, curtainWalls),
      ...declaredIn(ground, belowGround, unheated),
    ],
    readings: readingsIn(readings),
  },
];
