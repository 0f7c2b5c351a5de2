import { t } from '../../core/text';
import {
  absorbentShare,
  chillerDefault,
  condenserShare,
  condenserTemperature,
  freeChillingShare,
  freeShare,
  partLoadFactor,
  temperatureFactor,
  towerFactor,
} from '../../methods/be-pen/chillers';
import { pen } from '../../methods/be-pen/source';
import { choice, month, optional } from '../arguments';
import { asWritten, HEAT_OUTPUT, option, PERFORMANCE } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { POSITIVE_FRACTION } from '../measures';
import { edition, figure } from './shared-arguments';

const chiller = choice(
  t('Fluid in the condenser, then in the evaporator', 'Fluide dans le condenseur, puis dans l’évaporateur'),
  {
    'air/air': { fr: 'air/air', nl: 'lucht/lucht', also: ['1a'] },
    'air/air VRF': { fr: 'air/air VRF', nl: 'lucht/lucht VRF', also: ['1b'] },
    'water/air': { fr: 'eau/air', nl: 'water/lucht', also: ['2a'] },
    'water/air VRF': { fr: 'eau/air VRF', nl: 'water/lucht VRF', also: ['2b'] },
    'air/water': { fr: 'air/eau', nl: 'lucht/water', also: ['3'] },
    'water/water': { fr: 'eau/eau', nl: 'water/water', also: ['4'] },
    absorption: { fr: 'absorption', nl: 'absorptie', also: ['5'] },
  },
);

const TOWERS = {
  'dry cooler': { fr: 'aéro-refroidisseur', nl: 'droge koeler' },
  'dry cooler two-speed': { fr: 'aéro à 2 vitesses', nl: 'droge koeler 2 snelheden' },
  'dry cooler variable': { fr: 'aéro à vitesse variable', nl: 'droge koeler variabel' },
  'wet tower': { fr: 'tour humide', nl: 'natte toren' },
  'wet tower two-speed': { fr: 'tour à 2 vitesses', nl: 'natte toren 2 snelheden' },
  'wet tower variable': { fr: 'tour à vitesse variable', nl: 'natte toren variabel' },
};

const rejection = choice(t('Where the condenser’s heat goes', 'Où va la chaleur du condenseur'), {
  air: { fr: 'air', nl: 'lucht' },
  ground: { fr: 'sol', nl: 'bodem' },
  ...TOWERS,
});

const free = choice(t('Form of free-chilling', 'Forme de free-chilling'), {
  none: { fr: 'aucun', nl: 'geen' },
  air: { fr: 'air', nl: 'lucht' },
  'closed loop': { fr: 'géo fermé', nl: 'gesloten bodem' },
  'open well': { fr: 'géo ouvert', nl: 'open bron' },
});

const temperature = (en: string, fr: string) => figure(en, fr, { unit: '°C', min: 1, max: 60 });
const theta_co = temperature('Temperature of the condenser', 'Température du condenseur');
const theta_ev = temperature('Temperature of the evaporator', 'Température de l’évaporateur');
const detailed = option('By the detailed method', 'Selon la méthode détaillée');

export const PEN_CHILLER_DEFAULT = declare({
  id: 'PEN_CHILLER_DEFAULT',
  help: t(
    'Default EER, or a default temperature in °C, of a chiller',
    'EER par défaut, ou température par défaut en °C, d’une machine frigorifique',
  ),
  clause: pen('7.5.2', 'Tables 26, 51'),
  args: {
    chiller,
    property: choice(
      t('Which figure', 'Quelle valeur'),
      asWritten(['EER', 'theta_co_nom', 'theta_ev_nom', 'theta_ev']),
    ),
    ceilings: option(
      'It serves chilled ceilings or beams only',
      'Elle ne dessert que des plafonds ou poutres froids',
    ),
  },
  unit: '',
  example: { args: ['water/water', 'EER'], value: 3.05 },
  compute: ({ chiller, property, ceilings }, step) => chillerDefault(chiller, property, ceilings, step),
});

export const PEN_F_PL = declare({
  id: 'PEN_F_PL',
  help: t('Part-load factor of a chiller', 'Facteur de charge partielle d’une machine frigorifique'),
  clause: pen('7.5.2.2', 'Eq. 420'),
  args: {
    eer: figure('Rated EER', 'EER nominal', PERFORMANCE),
    seer: optional(figure('SEER, if known', 'SEER, si connu', PERFORMANCE)),
    edition,
  },
  unit: '',
  example: { args: [3, 4.5], value: 0.855 },
  compute: ({ eer, seer, edition }, step) => partLoadFactor(eer, seer, edition, step),
});

export const PEN_THETA_CO = declare({
  id: 'PEN_THETA_CO',
  help: t('Default monthly temperature of a condenser', 'Température mensuelle par défaut d’un condenseur'),
  clause: pen('7.5.2.3.2', 'Table 25'),
  args: { month, rejection },
  unit: '°C',
  example: { args: [7, 'air'], value: 19.7 },
  compute: ({ month, rejection }, step) => condenserTemperature(month, rejection, step),
});

export const PEN_F_THETA = declare({
  id: 'PEN_F_THETA',
  help: t(
    'Monthly temperature factor of a chiller',
    'Facteur de température mensuel d’une machine frigorifique',
  ),
  clause: pen('7.5.2.3', 'Eq. 91'),
  args: {
    chiller,
    theta_co,
    theta_ev,
    theta_co_nom: temperature('That of the condenser in the test', 'Celle du condenseur à l’essai'),
    theta_ev_nom: temperature('That of the evaporator in the test', 'Celle de l’évaporateur à l’essai'),
    compressor: optional(
      choice(t('Compressor', 'Compresseur'), {
        unknown: { fr: 'inconnu', nl: 'onbekend' },
        piston: { fr: 'à pistons', nl: 'zuiger' },
        scroll: { fr: 'scroll', nl: 'scroll' },
        screw: { fr: 'à vis', nl: 'schroef' },
        centrifugal: { fr: 'centrifuge', nl: 'turbo' },
      }),
      'unknown',
    ),
  },
  unit: '',
  example: { args: ['air/water', 19.7, 6, 35, 7], value: 0.7536, tolerance: 1e-4 },
  compute: ({ chiller, compressor, theta_co, theta_ev, theta_co_nom, theta_ev_nom }, step) =>
    temperatureFactor(chiller, compressor, [theta_co, theta_ev], [theta_co_nom, theta_ev_nom], step),
});

export const PEN_F_FREE = declare({
  id: 'PEN_F_FREE',
  help: t(
    'Monthly share of a generator’s cold that comes from free-chilling',
    'Fraction mensuelle du froid d’un générateur fournie par free-chilling',
  ),
  clause: pen('7.4', 'Eq. 86'),
  args: {
    month,
    free,
    theta_ev,
    sizing: optional(
      figure(
        'Share of the power designed for it',
        'Part de la puissance conçue pour cela',
        POSITIVE_FRACTION,
      ),
      1,
    ),
  },
  unit: '',
  example: { args: [7, 'closed loop', 6, 0.5], value: 0.425 },
  compute: ({ month, free, theta_ev, sizing }, step) => freeShare(month, free, theta_ev, sizing, step),
});

export const PEN_F_TOWER = declare({
  id: 'PEN_F_TOWER',
  help: t(
    'Electricity of a cooling tower, as a share of the heat that passes',
    'Électricité d’une tour de refroidissement, en fraction de la chaleur qui y passe',
  ),
  clause: pen('8.3.3.3', 'Eq. 109'),
  args: { tower: choice(t('Tower and its fan', 'Tour et son ventilateur'), TOWERS), theta_co },
  unit: '',
  example: { args: ['wet tower', 30], value: 0.0234 },
  compute: ({ tower, theta_co }, step) => towerFactor(tower, theta_co, step),
});

export const PEN_F_CONDENSER = declare({
  id: 'PEN_F_CONDENSER',
  help: t(
    'Electricity of a condenser’s pumps and fans, as a share of the heat rejected',
    'Électricité des pompes et ventilateurs d’un condenseur, en fraction de la chaleur rejetée',
  ),
  clause: pen('8.3'),
  args: { rejection, theta_co, detailed },
  unit: '',
  example: { args: ['wet tower', 30, 'yes'], value: 0.0394 },
  compute: ({ rejection, theta_co, detailed }, step) => condenserShare(rejection, theta_co, detailed, step),
});

export const PEN_F_ABSORBENT = declare({
  id: 'PEN_F_ABSORBENT',
  help: t(
    'Electricity of an absorption machine’s pump, as a share of its cold',
    'Électricité du circulateur d’une machine à absorption, en fraction de son froid',
  ),
  clause: pen('8.3'),
  args: { power: figure('Rated cooling output', 'Puissance frigorifique nominale', HEAT_OUTPUT), detailed },
  unit: '',
  example: { args: [100], value: 0.014 },
  compute: ({ power, detailed }, step) => absorbentShare(power, detailed, step),
});

export const PEN_F_FREE_AUX = declare({
  id: 'PEN_F_FREE_AUX',
  help: t(
    'Electricity of free-chilling, as a share of its cold',
    'Électricité du free-chilling, en fraction de son froid',
  ),
  clause: pen('8.4', 'Eq. 114, 116'),
  args: { free, theta_ev: optional(theta_ev) },
  unit: '',
  example: { args: ['air', 16], value: 0.2 },
  compute: ({ free, theta_ev }, step) => freeChillingShare(free, theta_ev, step),
});
