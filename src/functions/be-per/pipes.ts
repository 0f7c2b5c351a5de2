import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { circulationEfficiency, loopPumpPower } from '../../methods/be-per/hot-water';
import {
  distributionLoss,
  ductResistance,
  type Network,
  pipeResistance,
  toleratedGaps,
} from '../../methods/be-per/pipes';
import { per } from '../../methods/be-per/source';
import { choice, month, number, optional } from '../arguments';
import { declare, type Values } from '../declare';
import { ENERGY, LENGTH } from '../measures';
import { entryOf, listOf, rowsOf } from '../ranges';
import { circuitMean, location, option } from './shared-arguments';

const size = (en: string, fr: string, max: number) =>
  number(t(en, fr), { unit: 'm', min: 0.001, max, slip: LENGTH.slip });

const LAGGING = {
  thickness: optional(
    size(
      'Thickness of the insulation; none if unknown',
      'Épaisseur de l’isolation ; aucune si inconnue',
      0.5,
    ),
  ),
  conductivity: optional(
    number(t('Conductivity of the insulation', 'Conductivité de l’isolation'), {
      unit: 'W/(m·K)',
      min: 0.001,
      max: 1,
    }),
  ),
};

function laggingOf({ thickness, conductivity }: Values<typeof LAGGING>) {
  if (thickness === undefined) return undefined;
  if (conductivity === undefined) throw new InputError('conductivity is missing, though thickness is given.');
  return { thickness, conductivity };
}

const SEGMENTS = {
  lengths: listOf(number(t('Length of each segment', 'Longueur de chaque segment'), LENGTH)),
  resistances: listOf(
    number(t('Its linear thermal resistance', 'Sa résistance thermique linéaire'), {
      unit: 'm·K/W',
      min: 0.001,
      max: 1000,
    }),
  ),
  locations: listOf(location),
  insulation: optional(
    choice(
      t(
        'Continuity of the insulation; interrupted by default',
        'Continuité de l’isolation ; interrompue par défaut',
      ),
      {
        'with fittings': { fr: 'avec robinetterie', nl: 'met kraanwerk' },
        'without fittings': { fr: 'sans robinetterie', nl: 'zonder kraanwerk' },
        interrupted: { fr: 'interrompue', nl: 'onderbroken' },
      },
    ),
  ),
};

function networkOf({ lengths, resistances, locations, insulation }: Values<typeof SEGMENTS>): Network {
  const segments = rowsOf({ lengths, resistances, locations }).map((row) => ({
    length: entryOf(row, 'lengths'),
    resistance: entryOf(row, 'resistances'),
    location: entryOf(row, 'locations'),
  }));
  return { segments, continuity: insulation };
}

export const R_PIPE = declare({
  id: 'R_PIPE',
  help: t(
    'Linear thermal resistance of a round pipe, duct or fitting',
    'Résistance thermique linéaire d’une conduite, d’une gaine ronde ou d’un élément de robinetterie',
  ),
  clause: per('E.3'),
  args: {
    diameter: size('Outer diameter without insulation', 'Diamètre extérieur sans isolation', 3),
    location,
    ...LAGGING,
    depth: optional(
      size('Depth of its axis, if it is buried', 'Profondeur de son axe, si elle est enterrée', 20),
    ),
  },
  unit: 'm·K/W',
  example: { args: [0.02, 'inside', 0.02, 0.04], value: 5.034385 },
  compute: ({ diameter, location, depth, ...lagging }, step) =>
    pipeResistance({ diameter, location, depth, lagging: laggingOf(lagging) }, step),
});

export const R_DUCT = declare({
  id: 'R_DUCT',
  help: t(
    'Linear thermal resistance of a rectangular duct',
    'Résistance thermique linéaire d’une gaine rectangulaire',
  ),
  clause: per('E.3.2', 'Eq. 323'),
  args: {
    height: size('Height with the insulation', 'Hauteur avec l’isolation', 5),
    width: size('Width with the insulation', 'Largeur avec l’isolation', 5),
    location,
    ...LAGGING,
  },
  unit: 'm·K/W',
  example: { args: [0.2, 0.3, 'unheated space', 0.05, 0.04], value: 1.6625 },
  compute: ({ height, width, location, ...lagging }, step) =>
    ductResistance({ height, width, location, lagging: laggingOf(lagging) }, step),
});

export const N_EXC = declare({
  id: 'N_EXC',
  help: t(
    'Bends or branches of a network that may lack continuous insulation',
    'Coudes ou branchements d’un réseau dont l’isolation peut être discontinue',
  ),
  clause: per('9.3.2.2', 'Eq. 293'),
  args: { length: number(t('Length of the whole network', 'Longueur de tout le réseau'), LENGTH) },
  unit: '',
  example: { args: [120], value: 2 },
  compute: ({ length }, step) => toleratedGaps(length, step),
});

export const PHI_DISTR = declare({
  id: 'PHI_DISTR',
  help: t(
    'Heat lost by a heating network outside the protected volume while it runs',
    'Déperdition d’un réseau de chauffage en fonctionnement hors du volume protégé',
  ),
  clause: per('E.2', 'Eq. 321'),
  args: { month, theta_c: circuitMean, ...SEGMENTS },
  unit: 'W',
  example: { args: [1, 53.2, 10, 5, 'outside'], value: 200 },
  compute: ({ month, theta_c, ...segments }, step) =>
    distributionLoss(month, theta_c, networkOf(segments), step),
});

export const ETA_CIRC = declare({
  id: 'ETA_CIRC',
  help: t(
    'Monthly efficiency of a hot-water circulation loop',
    'Rendement mensuel d’une conduite de circulation d’eau chaude',
  ),
  clause: per('9.3.2.2', 'Eq. 286'),
  args: {
    month,
    q_out: number(
      t('Heat drawn from the loop by all its users', 'Chaleur soutirée à la boucle par tous ses usagers'),
      ENERGY,
    ),
    ...SEGMENTS,
  },
  unit: '',
  example: { args: [4, 500, 20, 5, 'inside', 'with fittings'], value: 0.510724 },
  compute: ({ month, q_out, ...segments }, step) =>
    circulationEfficiency(month, q_out, networkOf(segments), step),
});

export const P_PUMP_CIRC = declare({
  id: 'P_PUMP_CIRC',
  help: t(
    'Default power of the pump of a circulation loop',
    'Puissance par défaut du circulateur d’une conduite de circulation',
  ),
  clause: per('11.1.1.3', 'Eq. 306, 307'),
  args: {
    ...SEGMENTS,
    combined: option(
      'The loop also heats the rooms (combilus)',
      'La boucle sert aussi au chauffage (combilus)',
    ),
  },
  unit: 'W',
  example: { args: [200, 5, 'inside'], value: 48.303194 },
  compute: ({ combined, ...segments }, step) => loopPumpPower(networkOf(segments), combined, step),
});
