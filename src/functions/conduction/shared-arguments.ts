import type { Model } from '../../conduction/model';
import { InputError } from '../../core/errors';
import { t, type Text } from '../../core/text';
import type { GroundModel, Part } from '../../methods/be-numerical/ground';
import { choice, number } from '../arguments';
import { type List, listOf } from '../ranges';

export const flow = (help: Text) => number(help, { unit: 'W', above: 0, max: 1e6 });

export const parts = listOf(
  choice(
    t(
      'What each row of blocks is; footing stands for foundations and edge insulation. Empty for air',
      'Ce qu’est chaque ligne de blocks ; fondation vaut aussi pour l’isolation périphérique. Vide pour l’air',
    ),
    {
      wall: { fr: 'mur', nl: 'muur' },
      floor: { fr: 'plancher', nl: 'vloer' },
      footing: { fr: 'fondation', nl: 'fundering' },
      soil: { fr: 'sol', nl: 'grond' },
    },
  ),
);

export function groundModel(model: Model, parts: List<Part>): GroundModel {
  const unmarked = model.blocks.find(({ kind, row }) => kind === 'solid' && !parts[row - 1]);
  if (unmarked) {
    throw new InputError(
      `parts, entry ${unmarked.row}, is missing; each solid of blocks is a wall, a floor, a footing or soil.`,
    );
  }
  return { model, partOf: ({ row }) => parts[row - 1] };
}
