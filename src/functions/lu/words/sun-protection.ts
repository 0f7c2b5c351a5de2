import type { DEVICES, G_TOTAL } from '../../../methods/lu/dwelling/tables/sun-protection';
import type { Choices } from '../../arguments';

export const GLAZINGS = {
  'single U 5.8 g 0.87': { fr: 'simple U 5,8 g 0,87', nl: 'enkel U 5,8 g 0,87' },
  'double U 2.9 g 0.78': { fr: 'double U 2,9 g 0,78', nl: 'dubbel U 2,9 g 0,78' },
  'triple U 2.0 g 0.70': { fr: 'triple U 2,0 g 0,70', nl: 'drievoudig U 2,0 g 0,70' },
  'double U 1.7 g 0.72': { fr: 'double U 1,7 g 0,72', nl: 'dubbel U 1,7 g 0,72' },
  'double U 1.4 g 0.67': { fr: 'double U 1,4 g 0,67', nl: 'dubbel U 1,4 g 0,67' },
  'double U 1.1 g 0.60': { fr: 'double U 1,1 g 0,60', nl: 'dubbel U 1,1 g 0,60' },
  'double U 1.0 g 0.48': { fr: 'double U 1,0 g 0,48', nl: 'dubbel U 1,0 g 0,48' },
  'triple U 0.8 g 0.50': { fr: 'triple U 0,8 g 0,50', nl: 'drievoudig U 0,8 g 0,50' },
  'triple U 0.8 g 0.60': { fr: 'triple U 0,8 g 0,60', nl: 'drievoudig U 0,8 g 0,60' },
  'triple U 0.7 g 0.50': { fr: 'triple U 0,7 g 0,50', nl: 'drievoudig U 0,7 g 0,50' },
  'triple U 0.6 g 0.50': { fr: 'triple U 0,6 g 0,50', nl: 'drievoudig U 0,6 g 0,50' },
  'solar double U 1.3 g 0.48': { fr: 'solaire double U 1,3 g 0,48', nl: 'zonwerend dubbel U 1,3 g 0,48' },
  'solar double U 1.2 g 0.37': { fr: 'solaire double U 1,2 g 0,37', nl: 'zonwerend dubbel U 1,2 g 0,37' },
  'solar double U 1.2 g 0.25': { fr: 'solaire double U 1,2 g 0,25', nl: 'zonwerend dubbel U 1,2 g 0,25' },
  'solar triple U 0.7 g 0.34': { fr: 'solaire triple U 0,7 g 0,34', nl: 'zonwerend drievoudig U 0,7 g 0,34' },
  'solar triple U 0.7 g 0.24': { fr: 'solaire triple U 0,7 g 0,24', nl: 'zonwerend drievoudig U 0,7 g 0,24' },
  'solar triple U 0.7 g 0.16': { fr: 'solaire triple U 0,7 g 0,16', nl: 'zonwerend drievoudig U 0,7 g 0,16' },
} satisfies Choices<keyof typeof G_TOTAL>;

export const SUN_PROTECTIONS = {
  none: { fr: 'aucune', nl: 'geen' },
  'white outer blind 10°': { fr: 'store ext. blanc 10°', nl: 'wit buitenjaloezie 10°' },
  'grey outer blind 10°': { fr: 'store ext. gris 10°', nl: 'grijs buitenjaloezie 10°' },
  'white outer blind 45°': { fr: 'store ext. blanc 45°', nl: 'wit buitenjaloezie 45°' },
  'grey outer blind 45°': { fr: 'store ext. gris 45°', nl: 'grijs buitenjaloezie 45°' },
  'white awning': { fr: 'auvent blanc', nl: 'wit luifel' },
  'grey awning': { fr: 'auvent gris', nl: 'grijs luifel' },
  'white shutter closed': { fr: 'volet blanc fermé', nl: 'wit rolluik dicht' },
  'grey shutter closed': { fr: 'volet gris fermé', nl: 'grijs rolluik dicht' },
  'white shutter 3/4 closed': { fr: 'volet blanc fermé aux 3/4', nl: 'wit rolluik 3/4 dicht' },
  'grey shutter 3/4 closed': { fr: 'volet gris fermé aux 3/4', nl: 'grijs rolluik 3/4 dicht' },
  'white inner blind 10°': { fr: 'store int. blanc 10°', nl: 'wit binnenjaloezie 10°' },
  'grey inner blind 10°': { fr: 'store int. gris 10°', nl: 'grijs binnenjaloezie 10°' },
  'white inner blind 45°': { fr: 'store int. blanc 45°', nl: 'wit binnenjaloezie 45°' },
  'grey inner blind 45°': { fr: 'store int. gris 45°', nl: 'grijs binnenjaloezie 45°' },
  'white roller blind': { fr: 'rideau roulant blanc', nl: 'wit rolgordijn' },
  'grey roller blind': { fr: 'rideau roulant gris', nl: 'grijs rolgordijn' },
  film: { fr: 'film', nl: 'folie' },
} satisfies Choices<(typeof DEVICES)[number]>;
