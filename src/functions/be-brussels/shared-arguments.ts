import { needed } from '../../core/needed';
import { t, type Text } from '../../core/text';
import type { Edition } from '../../methods/be-brussels/source';
import { choice, number, optional } from '../arguments';
import { R_PIPE } from '../be-per/pipes';
import type { Values } from '../declare';
import { AIR_FLOW, ENERGY } from '../measures';

export const edition = optional(
  choice<Edition>(t('Edition of the specifications', 'Édition des spécifications'), {
    2019: { fr: '2019', nl: '2019' },
    2017: { fr: '2017', nl: '2017' },
  }),
  '2019',
);

export const airFlow = (help: Text) => number(help, { unit: AIR_FLOW.unit, above: 0, max: AIR_FLOW.max });

export const energy = (help: Text) => number(help, ENERGY);
export const positiveEnergy = (help: Text) => number(help, { unit: 'MJ', above: 0, max: 1e11 });

export const indoor = number(
  t('Indoor temperature of a non-residential unit', 'Température intérieure d’une unité non résidentielle'),
  { unit: '°C', min: 5, max: 35 },
);

export const LINEAR_RESISTANCE = { unit: 'm·K/W', min: 0.001, max: 1000 };

export const LAGGING = { thickness: R_PIPE.args.thickness, conductivity: R_PIPE.args.conductivity };

export const laggingOf = ({ thickness, conductivity }: Values<typeof LAGGING>) =>
  thickness === undefined
    ? undefined
    : { thickness, conductivity: needed(conductivity, 'conductivity', 'with a thickness') };
