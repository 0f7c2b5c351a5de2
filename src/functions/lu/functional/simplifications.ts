import { t } from '../../../core/text';
import { SPECIFIC } from '../../../methods/lu/dwelling/building';
import {
  afterNightCooling,
  blindUse,
  freeCoolingFactor,
  geocoolingShare,
  shadeAngle,
  supplyTemperature,
  unconditioned,
  zoneShare,
} from '../../../methods/lu/functional/simplifications';
import { fon } from '../../../methods/lu/source';
import { choice, flag, month, number, optional } from '../../arguments';
import { declare } from '../../declare';
import { AREA, degrees, FRACTION, LENGTH, POSITIVE_FRACTION, TRANSMITTANCE, VOLUME } from '../../measures';
import {
  construction,
  GROUND_DEPTH,
  KWH,
  orientation,
  ROOM_HEIGHT,
  slope,
  zone_area,
} from '../shared-arguments';
import { OBSTACLES } from '../words/dwelling';
import { BLIND_CONTROLS, COOLING_LEVELS, SEASONS, SITUATIONS } from '../words/functional';

const TEMPERATURE = { unit: '°C', min: -40, max: 50 };
const zone = {
  month,
  h_t_ue: number(
    t('Mean U of the zone to the outside', 'U moyen de la zone vers l’extérieur'),
    TRANSMITTANCE,
  ),
  situation: choice(
    t('Solar and internal loads, or in the ground', 'Charges solaires et internes, ou dans le sol'),
    SITUATIONS,
  ),
  depth: optional(number(t('Depth in the ground', 'Profondeur dans le sol'), GROUND_DEPTH), 0),
};

export const LU_THETA_SUPPLY = declare({
  id: 'LU_THETA_SUPPLY',
  help: t('Supply air temperature', 'Température de l’air soufflé'),
  clause: fon('6.10'),
  args: {
    outdoor: number(t('Outdoor temperature', 'Température extérieure'), TEMPERATURE),
    indoor: number(t('Indoor temperature', 'Température intérieure'), TEMPERATURE),
    recovery: number(t('Heat recovery', 'Rendement de récupération'), FRACTION),
    sfp: optional(
      number(
        t(
          'Supply fan power; blank for the 1 K of the heating class',
          'Puissance du ventilateur ; vide pour le 1 K de la classe de chauffage',
        ),
        { unit: 'kW/(m³/s)', above: 0, max: 20 },
      ),
    ),
  },
  unit: '°C',
  example: { args: [0, 20, 0.75, 2.448], value: 17 },
  compute: ({ outdoor, indoor, recovery, sfp }, step) =>
    supplyTemperature(outdoor, indoor, recovery, sfp, step),
});

export const LU_SFP = declare({
  id: 'LU_SFP',
  help: t('Specific power of a supply fan', 'Consommation spécifique d’un ventilateur d’air soufflé'),
  clause: fon('6.10'),
  args: {
    pressure: number(t('Total pressure loss', 'Perte de pression totale'), {
      unit: 'Pa',
      above: 0,
      max: 5000,
    }),
    efficiency: number(t('Overall efficiency', 'Rendement global'), POSITIVE_FRACTION),
  },
  unit: 'kW/(m³/s)',
  example: { args: [750, 0.6], value: 1.25 },
  compute: ({ pressure, efficiency }, step) =>
    step('P_SFP', 'kW/(m³/s)', fon('6.10'), pressure / (1000 * efficiency)),
});

export const LU_N50_FROM_Q50 = declare({
  id: 'LU_N50_FROM_Q50',
  help: t('Air leakage n50 from q50', 'Perméabilité à l’air n50 d’après q50'),
  clause: fon('6.10'),
  args: {
    q50: number(t('Leakage at 50 Pa', 'Débit de fuite à 50 Pa'), { unit: 'm³/(h·m²)', above: 0, max: 50 }),
    area: number(t('Envelope area', 'Surface de l’enveloppe'), AREA),
    volume: number(t('Net volume', 'Volume conditionné net'), VOLUME),
  },
  unit: '1/h',
  example: { args: [2, 3000, 6000], value: 0.9 },
  compute: ({ q50, area, volume }, step) => step('n_50', '1/h', fon('6.10'), (0.9 * q50 * area) / volume),
});

export const LU_N_WINDOW_MIN = declare({
  id: 'LU_N_WINDOW_MIN',
  help: t('Least air change through windows', 'Renouvellement d’air minimal par les fenêtres'),
  clause: fon('6.11'),
  args: { height: number(t('Clear height', 'Hauteur libre'), ROOM_HEIGHT) },
  unit: '1/h',
  example: { args: [6], value: 0.05 },
  compute: ({ height }, step) => step('n_win,min', '1/h', fon('6.11'), Math.min(0.1, 0.3 / height)),
});

export const LU_BLIND_USE = declare({
  id: 'LU_BLIND_USE',
  help: t(
    'Share of the time that movable sun protection is in use',
    'Paramètre d’activation d’une protection solaire mobile',
  ),
  clause: fon('6.19.1', 'Tables 22, 23'),
  args: {
    control: choice(t('Control', 'Commande'), BLIND_CONTROLS),
    season: choice(t('Season', 'Période'), SEASONS),
    orientation,
    slope,
    separate_screen: optional(flag(t('Separate glare screen', 'Pare-soleil indépendant')), false),
  },
  unit: '',
  example: { args: ['manual or timed', 'summer', 22.5, 90], value: 0.615 },
  compute: ({ control, season, orientation, slope, separate_screen }, step) =>
    blindUse({ control, season, orientation, slope, separateScreen: separate_screen }, step),
});

export const LU_NIGHT_COOLING = declare({
  id: 'LU_NIGHT_COOLING',
  help: t(
    'A day’s cooling need after passive night cooling',
    'Besoin de froid d’un jour après refroidissement nocturne',
  ),
  clause: fon('6.19.5'),
  args: {
    need: number(t('Cooling need of the day', 'Besoin de froid du jour'), {
      unit: SPECIFIC,
      min: 0,
      max: 10,
      slip: 'Give one day’s need for each m².',
    }),
    construction,
    openings: number(t('Openings over zone area', 'Ouvrants sur surface de la zone'), FRACTION),
    atrium: optional(flag(t('Through an atrium', 'À travers un atrium')), false),
  },
  unit: SPECIFIC,
  example: { args: [0.3, 'heavy', 0.04], value: 0.14359518 },
  compute: ({ need, construction, openings, atrium }, step) =>
    afterNightCooling(need, construction, openings, atrium, step),
});

export const LU_GEOCOOLING_SHARE = declare({
  id: 'LU_GEOCOOLING_SHARE',
  help: t('Share of the cooling that ground probes cover', 'Part du froid produite par geocooling'),
  clause: fon('6.19.6.1'),
  args: {
    need: number(t('Yearly cooling need', 'Besoin annuel en froid utile'), KWH),
    length: number(t('Length of all probes', 'Longueur totale des sondes'), { ...LENGTH, max: 100_000 }),
    level: choice(t('Flow temperature', 'Température de départ'), COOLING_LEVELS),
  },
  unit: '',
  example: { args: [30000, 1000, 16], value: 0.29501529 },
  compute: ({ need, length, level }, step) => geocoolingShare(need, length, level, step),
});

export const LU_F_FREE_COOLING = declare({
  id: 'LU_F_FREE_COOLING',
  help: t('Free-cooling factor with geocooling', 'Facteur de freecooling avec geocooling'),
  clause: fon('6.19.6.1'),
  args: {
    share: number(t('Share of geocooling', 'Part du geocooling'), FRACTION),
    seer: number(t('SEER of the chiller', 'SEER de la machine frigorifique'), {
      unit: '',
      above: 0,
      max: 30,
    }),
    seer_ground: optional(
      number(t('SEER of geocooling; 50 by default', 'SEER du geocooling ; 50 par défaut'), {
        unit: '',
        above: 0,
        max: 200,
      }),
    ),
  },
  unit: '',
  example: { args: [0.3, 5], value: 3.7 },
  compute: ({ share, seer, seer_ground }, step) => freeCoolingFactor(share, seer, seer_ground, step),
});

export const LU_ZONE_ENVELOPE = declare({
  id: 'LU_ZONE_ENVELOPE',
  help: t(
    'A zone’s part of one category of the envelope',
    'Part d’une catégorie de l’enveloppe affectée à une zone',
  ),
  clause: fon('6.20.1'),
  args: {
    area: number(t('Area of the category', 'Surface de la catégorie'), AREA),
    zone_area,
    zones_area: number(
      t('Area of all zones that have the category', 'Surface des zones qui ont cette catégorie'),
      AREA,
    ),
  },
  unit: 'm²',
  example: { args: [900, 400, 1200], value: 300 },
  compute: ({ area, zone_area, zones_area }, step) => zoneShare(area, zone_area, zones_area, step),
});

export const LU_F_X = declare({
  id: 'LU_F_X',
  help: t(
    'Temperature factor of an unconditioned zone in one month',
    'Coefficient de correction mensuel de la température d’une zone non conditionnée',
  ),
  clause: fon('6.20.3', 'Tables 31, 32'),
  args: { ...zone },
  unit: '',
  example: { args: [7, 0.25, 'very high'], value: -4.08 },
  compute: ({ month, h_t_ue, situation, depth }, step) =>
    unconditioned('factor', month, { transfer: h_t_ue, situation, depth }, step),
});

export const LU_THETA_U = declare({
  id: 'LU_THETA_U',
  help: t(
    'Mean temperature of an unconditioned zone in one month',
    'Température moyenne mensuelle d’une zone non conditionnée',
  ),
  clause: fon('6.20.3', 'Tables 29, 30'),
  args: { ...zone },
  unit: '°C',
  example: { args: [1, 1, 'in the ground', 1.5], value: 4.5 },
  compute: ({ month, h_t_ue, situation, depth }, step) =>
    unconditioned('temperature', month, { transfer: h_t_ue, situation, depth }, step),
});

export const LU_SHADE_ANGLE = declare({
  id: 'LU_SHADE_ANGLE',
  help: t('Shading angle to calculate with for a facade', 'Angle d’ombrage de calcul d’une façade'),
  clause: fon('6.20.4', 'Table 33'),
  args: {
    obstacle: choice(t('Obstacle', 'Obstacle'), { horizon: OBSTACLES.horizon, overhang: OBSTACLES.overhang }),
    angle: number(t('Actual angle', 'Angle réel'), degrees(0, 90)),
  },
  unit: '°',
  example: { args: ['overhang', 40], value: 42.5 },
  compute: ({ obstacle, angle }, step) => shadeAngle(obstacle, angle, step),
});

export const LU_G_RESULTING = declare({
  id: 'LU_G_RESULTING',
  help: t(
    'g-value of a window behind a glazed annex',
    'Valeur g d’une fenêtre derrière une construction vitrée',
  ),
  clause: fon('6.20.5'),
  args: {
    g: number(t('g or g_tot of the window', 'g ou g_tot de la fenêtre'), POSITIVE_FRACTION),
    transmittance: number(
      t('Solar transmittance of the outer glazing', 'Facteur de transmission du vitrage extérieur'),
      POSITIVE_FRACTION,
    ),
    glazed_share: optional(
      number(
        t('Frame factor of the outer glazing', 'Coefficient de cadre du vitrage extérieur'),
        POSITIVE_FRACTION,
      ),
      0.9,
    ),
  },
  unit: '',
  example: { args: [0.5, 0.8], value: 0.36 },
  compute: ({ g, transmittance, glazed_share }, step) =>
    step('g_res', '', fon('6.20.5'), g * glazed_share * transmittance),
});
