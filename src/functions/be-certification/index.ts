import { t } from '../../core/text';
import * as readings from '../../methods/be-certification/readings';
import { declaredIn, type FunctionGroup, readingsIn } from '../declare';
import * as carriers from './carriers';
import * as opaque from './opaque';
import * as sun from './sun';
import * as windows from './windows';

export const BE_CERTIFICATION: readonly FunctionGroup[] = [
  {
    id: 'be-certification',
    title: t(
      'Wallonia: existing dwellings (certification annexes)',
      'Wallonie : logements existants (annexes de la certification)',
    ),
    functions: declaredIn(opaque, windows, sun, carriers),
    readings: readingsIn(readings),
  },
];
