import { t } from '../../core/text';
import { choice, type Measure, number } from '../arguments';

export const celsius = (min: number, max: number): Measure => ({
  unit: '°C',
  min,
  max,
  slip: 'Give °C, not kelvins.',
});

export const altitude = number(t('Altitude of the site', 'Altitude du site'), {
  unit: 'm',
  min: 0,
  max: 4900,
});

export const noise = choice(t('Exposure to noise, from quiet to loud', 'Classe d’exposition au bruit'), {
  BR1: { fr: 'BR1', nl: 'BR1' },
  BR2: { fr: 'BR2', nl: 'BR2' },
  BR3: { fr: 'BR3', nl: 'BR3' },
});
