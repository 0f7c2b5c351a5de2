import { t } from '../../../core/text';
import type { Example } from '../entries';

// The consumptions, temperatures and C_ep,max are made up: they stand for what a Th-C-E program would give.

export const HOUSE: Example = {
  inputs: {
    Project_name: t(
      'Gas-heated house (made-up consumptions)',
      'Maison chauffée au gaz (consommations fictives)',
    ),
    Main_use: 'house',
    Climate_zone: 'H1b',
    Altitude: 200,
    Living_area: 96,
    Wall_area: 78,
    Roof_area: 100,
    Floor_area: 100,
    Door_area: 2,
    Window_area: 20,
    Floor_edge_length: 40,
    Heating_energy: 'fossil',
    Highest_flow: 180,
    C_ep: 104,
    C_ep_ref: 112,
    C_ep_three_uses: 93,
    C_ep_max: 125,
    Minimums_not_met: 0,
  },
  lists: {
    zones: [
      { name: t('House', 'Maison'), use: 'house', area: 96, category: 'CE1', t_ic: 25.8, t_ic_ref: 25.4 },
    ],
    windows: [
      { name: t('Living room', 'Séjour'), facing: 'not north', noise: 'BR1' },
      { name: t('Bedroom on the street', 'Chambre sur rue'), facing: 'north', noise: 'BR2' },
      { name: t('Hall', 'Entrée'), facing: 'not north', noise: 'BR1', passing: true },
    ],
    ventilation: [{ name: t('House', 'Maison'), flow: 90 }],
    boilers: [{ name: t('Gas boiler', 'Chaudière à gaz'), fuel: 'gas or oil', power: 24 }],
    tanks: [{ name: t('Tank', 'Ballon'), volume: 150, electric: false }],
  },
};

export const OFFICE: Example = {
  inputs: {
    Project_name: t(
      'Glazed office building (made-up consumptions)',
      'Immeuble de bureaux vitré (consommations fictives)',
    ),
    Main_use: 'office',
    Climate_zone: 'H3',
    Altitude: 50,
    Wall_area: 390,
    Roof_area: 85,
    Deck_area: 255,
    Floor_area: 400,
    Door_area: 10,
    Window_area: 600,
    Special_window_area: 30,
    Rooflight_area: 60,
    Special_rooflight_area: 60,
    Floor_edge_length: 80,
    Middle_edge_length: 240,
    Roof_edge_length: 60,
    C_ep: 171,
    C_ep_ref: 165,
    Minimums_not_met: 0,
  },
  lists: {
    zones: [
      { name: t('Offices', 'Bureaux'), use: 'office', area: 1200, category: 'CE2' },
      { name: t('Shop', 'Commerce'), use: 'other', area: 400, category: 'CE2' },
    ],
    ventilation: [
      { name: t('Offices', 'Bureaux'), flow: 2500, filter: true },
      { name: t('Meeting rooms', 'Salles de réunion'), flow: 900, filter: true, intermittent: true },
    ],
    boilers: [{ name: t('Gas boiler', 'Chaudière à gaz'), fuel: 'gas or oil', power: 100 }],
  },
};
