import { pen } from '../../methods/be-pen/source';
import { named } from './context';

// The quantities of a balance, for the real unit and for its reference.

export const NET_HEATING = named(
  'Net heating need',
  'Besoins nets de chauffage',
  'Q_heat,net',
  'MJ',
  pen('5.3'),
);
export const NET_COOLING = named(
  'Net cooling need',
  'Besoins nets de refroidissement',
  'Q_cool,net',
  'MJ',
  pen('5.4'),
);
export const FANS = named('Fans', 'Ventilateurs', 'W_fans', 'kWh', pen('8.1'));
export const GAINS = named('Total gains', 'Gains totaux', 'Q_g', 'MJ');
export const TRANSMISSION = named('Transmission', 'Transmission', 'H_T', 'W/K', pen('5.5'));
export const CAPACITY = {
  ...named('Thermal capacity', 'Capacité thermique', 'C', 'kJ/K', pen('5.9')),
  decimals: 0,
};
