import { InputError } from '../../core/errors';
import { MONTHS } from '../../core/months';
import { t, type Text } from '../../core/text';
import {
  buriedResistance,
  deviceEfficiency,
  heatByArea,
  measuredHeat,
  segmentLoss,
  supplyEfficiency,
  TABLE_5,
} from '../../methods/be-brussels/district-network';
import { district } from '../../methods/be-brussels/source';
import { bridgingFactor } from '../../methods/be-per/pipes';
import { choice, flag, number, optional } from '../arguments';
import { PHI_DISTR, R_PIPE } from '../be-per/pipes';
import { declare } from '../declare';
import { AREA, FRACTION, LENGTH } from '../measures';
import { listOf } from '../ranges';
import { LAGGING, laggingOf, LINEAR_RESISTANCE, positiveEnergy } from './shared-arguments';

export const BRU_ETA_DH = declare({
  id: 'BRU_ETA_DH',
  help: t(
    'Generation efficiency of external heat, for heating and for hot water',
    'Rendement de production d’une fourniture de chaleur externe, pour le chauffage et l’eau chaude',
  ),
  clause: district('4'),
  args: {
    substation: optional(
      choice(
        t(
          'The building’s substation; insulated means as in Table 5',
          'Sous-station du bâtiment ; isolée s’entend selon le tableau 5',
        ),
        {
          'not insulated': { fr: 'non isolée', nl: 'niet geïsoleerd' },
          insulated: { fr: 'isolée', nl: 'geïsoleerd' },
          'part of the network': { fr: 'comprise dans le réseau', nl: 'deel van het net' },
          none: { fr: 'aucune', nl: 'geen' },
        },
      ),
      'not insulated',
    ),
  },
  unit: '',
  example: { args: ['not insulated'], value: 0.97 },
  compute: ({ substation }, step) => supplyEfficiency(substation, step),
});

export const BRU_ETA_DEVICE = declare({
  id: 'BRU_ETA_DEVICE',
  help: t(
    'Efficiency of an exchanger or buffer tank: 1 if it has the least insulation required, else 0.97',
    'Rendement d’un échangeur ou d’un réservoir tampon : 1 s’il a l’isolation minimale exigée, sinon 0,97',
  ),
  clause: TABLE_5,
  args: {
    device: choice(t('Kind of device', 'Type d’appareil'), {
      exchanger: { fr: 'échangeur', nl: 'warmtewisselaar' },
      'tank up to 2000 l': { fr: 'réservoir jusqu’à 2000 l', nl: 'vat tot 2000 l' },
      'tank over 2000 l': { fr: 'réservoir de plus de 2000 l', nl: 'vat boven 2000 l' },
    }),
    inside: flag(t('Inside the protected volume', 'Dans le volume protégé')),
    ...LAGGING,
  },
  unit: '',
  example: { args: ['exchanger', 'no', 0.02, 0.04], value: 1 },
  compute: ({ device, inside, ...lagging }, step) =>
    deviceEfficiency(device, inside, laggingOf(lagging), step),
});

export const BRU_Q_DEL = declare({
  id: 'BRU_Q_DEL',
  help: t(
    'Yearly heat that a network delivers to one unit, from its floor area',
    'Chaleur annuelle qu’un réseau fournit à une unité, d’après sa surface de plancher',
  ),
  clause: district('5.2.3', 'Eq. 7'),
  args: {
    unit_type: choice(t('Type of unit', 'Type d’unité'), {
      flat: { fr: 'appartement', nl: 'appartement' },
      'terraced house': { fr: 'maison mitoyenne', nl: 'rijwoning' },
      'semi-detached house': { fr: 'maison 3 façades', nl: 'halfopen bebouwing' },
      'detached house': { fr: 'maison 4 façades', nl: 'open bebouwing' },
      other: { fr: 'autre', nl: 'andere' },
    }),
    area: optional(
      number(
        t(
          'Floor area; a dwelling has a default',
          'Surface de plancher ; un logement a une valeur par défaut',
        ),
        AREA,
      ),
    ),
    supplies: optional(
      choice(t('What the network supplies', 'Ce que fournit le réseau'), {
        both: { fr: 'les deux', nl: 'beide' },
        heating: { fr: 'chauffage', nl: 'verwarming' },
        'hot water': { fr: 'eau chaude', nl: 'warm water' },
      }),
      'both',
    ),
  },
  unit: 'MJ',
  example: { args: ['flat'], value: 20_678 },
  compute: ({ unit_type, area, supplies }, step) => heatByArea(unit_type, area, supplies, step),
});

const earlier = (help: Text) => optional(positiveEnergy(help));

export const BRU_Q_MEASURED = declare({
  id: 'BRU_Q_MEASURED',
  help: t(
    'Yearly energy from meters or bills: the mean of the last three representative calendar years',
    'Énergie annuelle d’après des mesures ou des factures : la moyenne des trois dernières années calendaires représentatives',
  ),
  clause: district('5.3.9'),
  args: {
    year_1: positiveEnergy(t('Last year', 'Dernière année')),
    year_2: earlier(t('The year before', 'Année précédente')),
    year_3: earlier(t('Two years before', 'Deux ans plus tôt')),
    fuel: optional(
      flag(
        t(
          'The figures are fuel, on its net calorific value, and heat is wanted',
          'Les valeurs sont du combustible, sur PCI, à convertir en chaleur',
        ),
      ),
      false,
    ),
  },
  unit: 'MJ',
  example: { args: [90_000, 100_000, 110_000, 'yes'], value: 80_000 },
  compute: ({ year_1, year_2, year_3, fuel }, step) =>
    measuredHeat(
      [year_1, year_2, year_3].filter((year) => year !== undefined),
      fuel,
      step,
    ),
});

export const BRU_R_BURIED = declare({
  id: 'BRU_R_BURIED',
  help: t(
    'Linear thermal resistance of a buried pipe of a heat network',
    'Résistance thermique linéaire d’une conduite enterrée d’un réseau de chaleur',
  ),
  clause: district('5.3.4', 'Eq. 17'),
  args: {
    diameter: R_PIPE.args.diameter,
    depth: number(t('Depth of its axis', 'Profondeur de son axe'), { ...LENGTH, max: 20 }),
    laying: choice(t('How it is laid', 'Mode de placement'), {
      'side by side': { fr: 'en parallèle', nl: 'naast elkaar' },
      alone: { fr: 'seule', nl: 'alleen' },
      'in one casing': { fr: 'en tubage commun', nl: 'in één mantelbuis' },
      other: { fr: 'autre', nl: 'andere' },
    }),
    ...LAGGING,
  },
  unit: 'm·K/W',
  example: { args: [0.1, 0.8, 'side by side', 0.05, 0.03], value: 6.655528 },
  compute: ({ diameter, depth, laying, ...lagging }, step) =>
    buriedResistance({ diameter, depth, laying, lagging: laggingOf(lagging) }, step),
});

export const BRU_Q_LOSS_DIST = declare({
  id: 'BRU_Q_LOSS_DIST',
  help: t(
    'Yearly loss of a pipe segment of a heat network',
    'Perte annuelle d’un segment de conduite d’un réseau de chaleur',
  ),
  clause: district('5.3.4', 'Eq. 16'),
  args: {
    length: number(t('Length of pipe', 'Longueur de conduite'), { ...LENGTH, max: 1e6 }),
    resistance: number(t('Linear thermal resistance', 'Résistance thermique linéaire'), LINEAR_RESISTANCE),
    location: choice(t('Where it lies', 'Emplacement'), {
      buried: { fr: 'enterrée', nl: 'ingegraven' },
      outside: { fr: 'extérieur', nl: 'buiten' },
      'unheated space': { fr: 'espace non chauffé', nl: 'onverwarmde ruimte' },
      inside: { fr: 'intérieur', nl: 'binnen' },
    }),
    theta: number(
      t(
        'Mean of the supply and return temperatures, at the plant where it is highest',
        'Moyenne des températures de départ et de retour, au producteur où elle est la plus haute',
      ),
      { unit: '°C', min: 20, max: 200 },
    ),
    insulation: PHI_DISTR.args.insulation,
    running: optional(
      listOf(
        number(
          t(
            'Share of each of the twelve months in which the network runs; all by default',
            'Part de chacun des douze mois pendant laquelle le réseau fonctionne ; tout par défaut',
          ),
          FRACTION,
        ),
      ),
    ),
  },
  unit: 'MJ',
  example: { args: [100, 4, 'inside', 68], value: 78_840 },
  compute: ({ length, resistance, location, theta, insulation, running }, step) => {
    // A range of blanks may arrive as zeros.
    const shares = running?.some(Boolean) ? running.map((share) => share ?? 0) : MONTHS.map(() => 1);
    if (shares.length !== 12)
      throw new InputError(`running has ${shares.length} cells; it needs one for each month.`);
    return segmentLoss(
      {
        length,
        resistance,
        location,
        temperature: theta,
        bridging: bridgingFactor(insulation, step),
        running: shares,
      },
      step,
    );
  },
});
