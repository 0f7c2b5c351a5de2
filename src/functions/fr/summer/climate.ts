import { t } from '../../../core/text';
import { thE } from '../../../methods/fr/sources';
import { outdoorTemperature } from '../../../methods/fr/summer/climate';
import { irradiance, shadingFactor, skyFlux } from '../../../methods/fr/summer/sun';
import { choice, optional } from '../../arguments';
import { declare } from '../../declare';
import { recordOf } from '../blocks';
import { altitude } from '../shared-arguments';
import { FAR_WALL, FINS, HORIZON, OVERHANG } from './fields';
import { climate, hour, orientation, slope } from './shared-arguments';

export const FR_OUTDOOR = declare({
  id: 'FR_OUTDOOR',
  help: t(
    'Outdoor temperature in one hour of the hot reference day',
    'Température extérieure pendant une heure de la journée chaude de référence',
  ),
  clause: thE('3.1.2'),
  args: {
    hour,
    climate,
    altitude: optional(altitude, 0),
    correction: optional(
      choice(t('How the altitude is allowed for', 'Prise en compte de l’altitude'), {
        formula: { fr: 'formule', nl: 'formule' },
        steps: { fr: 'paliers', nl: 'trappen' },
      }),
      'formula',
    ),
  },
  unit: '°C',
  example: { args: [16, 'Ec inland east', 350], value: 30.698 },
  compute: ({ hour, climate, altitude, correction }, step) =>
    outdoorTemperature(hour, climate, altitude, correction, step),
});

const EXPOSURE = {
  hour,
  climate,
  orientation,
  slope,
  overhang: optional(
    recordOf(
      t(
        'Three cells, in m: depth of an overhang, its distance above the plane, height of the plane',
        'Trois cellules, en m : débord d’un masque horizontal, sa distance à la paroi, hauteur de la paroi',
      ),
      OVERHANG,
    ),
  ),
  fins: optional(
    recordOf(
      t(
        'Five cells, in m: depth and distance of the left fin, then of the right one, seen from outside; width of the plane',
        'Cinq cellules, en m : débord et distance du masque vertical gauche, puis du droit, vus de l’extérieur ; largeur de la paroi',
      ),
      FINS,
    ),
  ),
  far_wall: optional(
    recordOf(
      t(
        'Two cells, in m: height of a facing wall above the centre of the plane, and its distance',
        'Deux cellules, en m : hauteur d’un plan vertical éloigné au-dessus du centre de la paroi, et sa distance',
      ),
      FAR_WALL,
    ),
  ),
  horizon: optional(
    recordOf(
      t(
        'Four cells, in degrees: height of the horizon in each sector of 45°, from the left seen from outside',
        'Quatre cellules, en degrés : hauteur de l’horizon par tranche de 45°, depuis la gauche vue de l’extérieur',
      ),
      HORIZON,
    ),
  ),
};

export const FR_IRRADIANCE = declare({
  id: 'FR_IRRADIANCE',
  help: t(
    'Sun on a plane behind its masks, in one hour of the hot reference day',
    'Rayonnement solaire sur une paroi, masques compris, pendant une heure de la journée chaude de référence',
  ),
  clause: thE('3.2.3.3.5'),
  args: EXPOSURE,
  unit: 'W/m²',
  example: { args: [5, 'Eb inland', 90, 90], value: 7.44, tolerance: 0.05 },
  compute: irradiance,
});

export const FR_SHADING = declare({
  id: 'FR_SHADING',
  help: t(
    'Share of the direct sun that passes the masks of a plane',
    'Facteur d’affaiblissement du soleil direct par les masques d’une paroi',
  ),
  clause: thE('3.2.3.3'),
  args: EXPOSURE,
  unit: '',
  example: { args: [12, 'Eb inland', 0, 90, [2, 0, 1.5]], value: 0 },
  compute: shadingFactor,
});

export const FR_SKY_FLUX = declare({
  id: 'FR_SKY_FLUX',
  help: t(
    'Radiation from a plane to the cold sky, as a negative gain',
    'Rayonnement froid vers la voûte céleste, compté négativement',
  ),
  clause: thE('3.2.2.4'),
  args: { slope },
  unit: 'W/m²',
  example: { args: [60], value: -35 },
  compute: ({ slope }, step) => skyFlux(slope, step),
});
