import { t } from '../../../core/text';
import type { Example } from '../entries';

// A made-up clear day, by legal hour from 0 h.
const OUTDOOR = [
  10, 9.5, 9, 8.5, 8, 8, 8.5, 9.5, 11, 13, 15, 16.5, 18, 19, 19.5, 20, 20, 19.5, 18.5, 17, 15, 13.5, 12, 11,
];
const SUN = [
  0, 0, 0, 0, 0, 0, 0, 40, 170, 370, 570, 740, 860, 920, 920, 860, 740, 570, 370, 170, 40, 0, 0, 0,
];

const zone = (number: number, theta_h1: number, theta_drawn: number, theta_heated: number) => ({
  name: `Zone ${number}`,
  volume: 65,
  theta_h2: theta_h1 + 0.2,
  theta_h1,
  theta_drawn,
  loss: 15,
  theta_heated,
});

export const HOUSE: Example = {
  inputs: {
    Project_name: t(
      'House on a clear day in May (made-up weather)',
      'Maison par un jour clair de mai (météo fictive)',
    ),
    Roof_area: 30,
    Roof_slope: 35,
    Tile_colour: 'medium',
    Attic: 'unused',
    U_roof: 3,
    B_attic: 0.9,
    First_hour: 2880,
    New_house: true,
    Underlay: true,
    Day_clock: true,
    Duct_fits: true,
    Air_min: -7,
    Air_max: 45,
    COP_nominal: 3.1,
    Electric_power: 700,
    Air_flow: 400,
    Pressure_drop: 50,
    Tank_volume: 260,
    Legal_hour: 12,
    Demand: 2326,
    Cold_water: 12,
    Distribution_temperature: 48,
    Backup_share: 0.5,
    Base_exchanger: 1,
    Base_sensor: 2,
    Backup_exchanger: 3,
    Backup_sensor: 3,
  },
  lists: {
    hours: OUTDOOR.map((outdoor, hour) => ({ name: `${hour} h`, outdoor, irradiance: SUN[hour], wind: 3 })),
    tank_zones: [zone(1, 40, 18, 42), zone(2, 48, 42, 42), zone(3, 51, 49, 49), zone(4, 52, 51, 51)],
  },
};
