import { t } from '../../core/text';
import { evaporativePrecooling, soilPrecooling, zoneTemperature } from '../../methods/be-pen/precooling';
import { pen } from '../../methods/be-pen/source';
import {
  defaultFanPower,
  fanHeatShare,
  fanPower,
  nightCorrection,
  ventilatedShare,
  windowFlow,
} from '../../methods/be-pen/ventilation';
import { NOT_APPLICABLE } from '../../core/product';
import { choice, month, optional } from '../arguments';
import { R_PRECOOL_SOIL } from '../be-per/precooling';
import { option, system, WATTS } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { FRACTION, POSITIVE_FRACTION } from '../measures';
import { ANY_AREA, edition, figure, flow, GROUP, partsIn, season, uses, yesOrNo } from './shared-arguments';

export const PEN_F_VENT = declare({
  id: 'PEN_F_VENT',
  help: t(
    'Share of the time that a ventilation zone is ventilated',
    'Fraction du temps pendant laquelle une zone de ventilation est ventilée',
  ),
  clause: pen('5.6.5', 'Table 7'),
  args: { balance: season, system, uses, ...GROUP },
  unit: '',
  example: { args: ['heating', 'D', ['teaching', 'sports hall']], value: 0.5 },
  compute: ({ balance, system, ...parts }, step) =>
    ventilatedShare(
      partsIn(parts).map(({ use }) => use),
      system,
      balance,
      step,
    ),
});

export const PEN_V_WINDOWS = declare({
  id: 'PEN_V_WINDOWS',
  help: t(
    'Mean flow through windows opened to cool',
    'Débit moyen par des fenêtres ouvertes pour rafraîchir',
  ),
  clause: pen('5.6.3.5.2', 'Eq. 298, 302'),
  args: {
    opening: choice(
      t(
        'Tilt-and-turn, or side-hung, pivoting, sliding or sash',
        'Oscillo-battante, ou battante, basculante, coulissante ou à guillotine',
      ),
      {
        tilting: { fr: 'oscillo-battante', nl: 'draaikiep' },
        'wide opening': { fr: 'grande ouverture', nl: 'ruime opening' },
      },
    ),
    area: figure(
      'Area of window that counts, by the Minister’s rules',
      'Surface de fenêtre comptée, selon les règles du Ministre',
      ANY_AREA,
    ),
  },
  unit: 'm³/h',
  example: { args: ['wide opening', 1], value: 264.06 },
  compute: ({ opening, area }, step) => windowFlow(opening, area, step),
});

export const PEN_C_NIGHT = declare({
  id: 'PEN_C_NIGHT',
  help: t(
    'Correction of night ventilation for a light construction',
    'Correction de la ventilation nocturne pour une construction légère',
  ),
  clause: pen('5.6.3.4'),
  args: {
    by: choice(t('By fans or by windows', 'Par ventilateurs ou par fenêtres'), {
      fans: { fr: 'ventilateurs', nl: 'ventilatoren' },
      windows: { fr: 'fenêtres', nl: 'vensters' },
    }),
    light_share: figure(
      'Share of the floor with D up to 180 kJ/(m²·K)',
      'Part du plancher dont D ne dépasse pas 180 kJ/(m²·K)',
      FRACTION,
    ),
    edition,
  },
  unit: '',
  example: { args: ['windows', 0.15], value: 0.8 },
  compute: ({ by, light_share, edition }, step) => nightCorrection(by, light_share, edition, step),
});

export const PEN_R_FANS = declare({
  id: 'PEN_R_FANS',
  help: t(
    'Share of the fans’ electricity that heats the rooms',
    'Part de l’électricité des ventilateurs qui chauffe les locaux',
  ),
  clause: pen('5.7'),
  args: {
    system,
    default_power: yesOrNo(
      'The fans are on their default power',
      'Les ventilateurs ont leur puissance forfaitaire',
    ),
    recovers: option(
      'There is heat recovery or recirculation',
      'Il y a récupération de chaleur ou recyclage',
    ),
  },
  unit: '',
  example: { args: ['D', 'no', 'yes'], value: 0.8 },
  compute: ({ system, default_power, recovers }, step) => fanHeatShare(system, default_power, recovers, step),
});

export const PEN_P_FANS_DEFAULT = declare({
  id: 'PEN_P_FANS_DEFAULT',
  help: t('Default effective power of the fans', 'Puissance effective forfaitaire des ventilateurs'),
  clause: pen('8.1.3', 'Eq. 95'),
  args: { system, flow, precooled: option('The air is pre-cooled', 'L’air est pré-refroidi') },
  unit: 'W',
  example: { args: ['D', 1000], value: 550 },
  compute: ({ system, flow, precooled }, step) => defaultFanPower(system, flow, precooled, step),
});

export const PEN_P_FANS = declare({
  id: 'PEN_P_FANS',
  help: t(
    'Effective power of a part’s fans from their installed power',
    'Puissance effective des ventilateurs d’une partie, d’après leur puissance installée',
  ),
  clause: pen('8.1.4'),
  args: {
    mode: choice(
      t(
        'Hygienic ventilation, or the extra one by day or by night',
        'Ventilation hygiénique, ou additionnelle de jour ou de nuit',
      ),
      {
        hygienic: { fr: 'hygiénique', nl: 'hygiënisch' },
        day: { fr: 'jour', nl: 'dag' },
        night: { fr: 'nuit', nl: 'nacht' },
      },
    ),
    p_plain: figure(
      'Fans without control, or with dampers',
      'Ventilateurs sans régulation ou à obturation',
      WATTS,
    ),
    p_vanes: figure(
      'Fans with moving vanes or blades',
      'Ventilateurs à aubage mobile ou à pales réglables',
      WATTS,
    ),
    p_variable: figure('Fans of variable speed', 'Ventilateurs à vitesse variable', WATTS),
    cold_by_air: option(
      'The cold is carried by air alone: system 3 or 7',
      'Le froid est transporté par l’air seul : système 3 ou 7',
    ),
    flow_ratio: optional(
      figure(
        'Hygienic flow over that of the extra ventilation',
        'Débit hygiénique sur celui de la ventilation additionnelle',
        POSITIVE_FRACTION,
      ),
      1,
    ),
  },
  unit: 'W',
  example: { args: ['hygienic', 0, 0, 4100], value: 2132 },
  compute: ({ mode, p_plain, p_vanes, p_variable, cold_by_air, flow_ratio }, step) =>
    fanPower(
      mode,
      {
        plain: p_plain,
        vanes: p_vanes,
        variable: p_variable,
        coolsByAirAlone: cold_by_air,
        flowRatio: flow_ratio,
      },
      step,
    ),
});

export const PEN_THETA_ZONE = declare({
  id: 'PEN_THETA_ZONE',
  help: t(
    'Indoor temperature of a zone for pre-cooling; – if it is never cooled',
    'Température intérieure d’une zone pour le pré-refroidissement ; – si elle n’est jamais refroidie',
  ),
  clause: pen('B.1'),
  args: { uses, ...GROUP, edition },
  unit: '°C',
  example: { args: [['offices', 'shop']], value: 24 },
  compute: ({ edition, ...parts }, step) =>
    zoneTemperature(
      partsIn(parts).map(({ use }) => use),
      edition,
      step,
    ) ?? NOT_APPLICABLE,
});

const ZONE = {
  month,
  system,
  theta_i: figure('Indoor temperature of the zone', 'Température intérieure de la zone', {
    unit: '°C',
    min: 21,
    max: 30,
  }),
};

const { e_wt, water_flow, air_flow, depth, vertical } = R_PRECOOL_SOIL.args;

export const PEN_R_PRECOOL_SOIL = declare({
  id: 'PEN_R_PRECOOL_SOIL',
  help: R_PRECOOL_SOIL.help,
  clause: pen('B.2', 'Eq. 402'),
  args: { ...ZONE, e_wt, water_flow, air_flow, depth, vertical, edition },
  unit: '',
  example: { args: [7, 'D', 25, 1, 0.5, 200, 2], value: 1 + (0.7 * 4.3) / 7.2 },
  compute: ({ month, system, theta_i, edition, e_wt, water_flow, air_flow, ...burial }, step) =>
    soilPrecooling(
      month,
      { system, indoor: theta_i, edition },
      { ...burial, effectiveness: e_wt, waterFlow: water_flow, airFlow: air_flow },
      step,
    ),
});

export const PEN_R_PRECOOL_EVAP = declare({
  id: 'PEN_R_PRECOOL_EVAP',
  help: t(
    'Multiplier of the ventilation loss while evaporative cooling runs',
    'Multiplicateur des pertes de ventilation quand le refroidissement par évaporation fonctionne',
  ),
  clause: pen('B.3', 'Eq. 402'),
  args: { ...ZONE, edition },
  unit: '',
  example: { args: [7, 'D', 25], value: 1 + (0.8 * 3.2) / 7.2 },
  compute: ({ month, system, theta_i, edition }, step) =>
    evaporativePrecooling(month, { system, indoor: theta_i, edition }, step),
});
