import { t } from '../../core/text';
import { per } from '../../methods/be-per/source';
import {
  classEfficiency,
  collectiveWaterEfficiency,
  flatWaterEfficiency,
  PROFILES,
  ratedWaterEfficiency,
  tankEfficiency,
} from '../../methods/be-per/water-heaters';
import { choice, flag, month, number, optional } from '../arguments';
import { declare } from '../declare';
import { ENERGY } from '../measures';
import { GENERATORS } from './generator-words';
import { asWritten, carrier, EFFICIENCY, LITRES, option } from './shared-arguments';

export const ETA_WH = declare({
  id: 'ETA_WH',
  help: t(
    'Lowest water-heating efficiency of a label class',
    'Efficacité minimale de chauffage de l’eau d’une classe énergétique',
  ),
  clause: per('10.3.3.3.1', 'Table 30'),
  args: {
    label: choice(
      t('Class on the label', 'Classe sur l’étiquette'),
      asWritten(['A+++', 'A++', 'A+', 'A', 'B', 'C', 'D', 'E', 'F']),
    ),
    profile: choice(t('Declared load profile', 'Profil de soutirage déclaré'), asWritten(PROFILES)),
  },
  unit: '%',
  example: { args: ['A', 'XL'], value: 80 },
  compute: ({ label, profile }, step) => classEfficiency(label, profile, step),
});

export const ETA_GEN_WATER = declare({
  id: 'ETA_GEN_WATER',
  help: t(
    'Generation efficiency of a water heater with Ecodesign data',
    'Rendement de production d’un chauffe-eau à données d’écoconception',
  ),
  clause: per('10.3.3.4.1', 'Eq. 256'),
  args: {
    carrier,
    eta_wh: optional(
      number(
        t(
          'Water-heating efficiency, in per cent; 22 by default',
          'Efficacité de chauffage de l’eau, en pour cent ; 22 par défaut',
        ),
        { unit: '%', min: 10, max: 400, slip: 'Give per cent, not a fraction.' },
      ),
    ),
    separate_tank: option(
      'It has a tank that its rating may leave out',
      'Il a un ballon que son efficacité n’inclut peut-être pas',
    ),
    large: option(
      'Over 70 kW or 500 litres: the default is then 32',
      'Plus de 70 kW ou de 500 litres : la valeur par défaut est alors 32',
    ),
  },
  unit: '',
  example: { args: ['electricity', 110, 'yes'], value: 2.805 },
  compute: ({ carrier, eta_wh, separate_tank, large }, step) =>
    ratedWaterEfficiency({ carrier, efficiency: eta_wh, separateTank: separate_tank, large }, step),
});

export const ETA_STOR_WATER = declare({
  id: 'ETA_STOR_WATER',
  help: t(
    'Monthly efficiency of a separate hot-water tank',
    'Rendement mensuel d’un ballon d’eau chaude séparé',
  ),
  clause: per('10.3.3.4.1', 'Eq. 257'),
  args: {
    month,
    q_gross: number(
      t('Gross need of all the taps on the tank', 'Besoins bruts de tous les points de puisage du ballon'),
      { unit: ENERGY.unit, above: 0, max: ENERGY.max },
    ),
    standing_loss: optional(
      number(t('Standing loss S', 'Pertes statiques S'), { unit: 'W', min: 1, max: 10_000 }),
    ),
    litres: optional(
      number(
        t('Volume, if S is unknown; 2000 by default', 'Volume, si S est inconnu ; 2000 par défaut'),
        LITRES,
      ),
    ),
    solar: optional(
      choice(t('Solar system that heats this tank', 'Système solaire qui chauffe ce ballon'), {
        none: { fr: 'aucun', nl: 'geen' },
        monovalent: { fr: 'monovalent', nl: 'monovalent' },
        bivalent: { fr: 'bivalent', nl: 'bivalent' },
      }),
      'none',
    ),
  },
  unit: '',
  example: { args: [4, 518.4, 50], value: 0.8 },
  compute: ({ month, q_gross, standing_loss, litres, solar }, step) =>
    tankEfficiency(month, q_gross, { loss: standing_loss, litres, solar }, step),
});

export const ETA_WATER_FLAT = declare({
  id: 'ETA_WATER_FLAT',
  help: t(
    'Generation and storage efficiency of a water heater without Ecodesign data',
    'Rendement de production et de stockage d’un chauffe-eau sans données d’écoconception',
  ),
  clause: per('10.3.3.4.2'),
  args: {
    generator: choice(t('Kind of water heater', 'Type de chauffe-eau'), {
      combustion: { fr: 'combustion', nl: 'verbranding' },
      'electric resistance': GENERATORS['electric resistance'],
      'electric heat pump': GENERATORS['electric heat pump'],
      cogeneration: GENERATORS.cogeneration,
      'external heat': GENERATORS['external heat'],
    }),
    storage: flag(t('It stores heat', 'Il stocke de la chaleur')),
    eta: optional(
      number(
        t(
          'ε_cogen,th, or the efficiency of external heat (0.97 by default)',
          'ε_cogen,th, ou le rendement de la chaleur externe (0,97 par défaut)',
        ),
        EFFICIENCY,
      ),
    ),
  },
  unit: '',
  example: { args: ['electric heat pump', 'yes'], value: 1.4 },
  compute: ({ generator, storage, eta }, step) => flatWaterEfficiency(generator, storage, eta, step),
});

export const ETA_WATER_COLLECTIVE = declare({
  id: 'ETA_WATER_COLLECTIVE',
  help: t(
    'Generation and storage efficiency of a shared combustion water heater over 70 kW or 500 litres',
    'Rendement de production et de stockage d’un chauffe-eau à combustion collectif de plus de 70 kW ou 500 litres',
  ),
  clause: per('10.3.3.4.2', 'Table 32'),
  args: {
    tank: choice(
      t(
        'The tank, with the least thickness of its insulation',
        'Le ballon, avec l’épaisseur minimale de son isolation',
      ),
      {
        'no tank': { fr: 'sans ballon', nl: 'zonder vat' },
        'indirect 20 mm': { fr: 'indirect 20 mm', nl: 'indirect 20 mm' },
        'indirect 10 mm': { fr: 'indirect 10 mm', nl: 'indirect 10 mm' },
        'indirect under 10 mm': { fr: 'indirect sous 10 mm', nl: 'indirect onder 10 mm' },
        'directly heated': { fr: 'chauffé directement', nl: 'direct verwarmd' },
      },
    ),
    condensing: option('The boiler is a condensing one', 'La chaudière est à condensation'),
  },
  unit: '',
  example: { args: ['indirect 20 mm', 'yes'], value: 0.76 },
  compute: ({ tank, condensing }, step) => collectiveWaterEfficiency(tank, condensing, step),
});
