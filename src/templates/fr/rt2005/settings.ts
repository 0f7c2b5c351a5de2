import { t } from '../../../core/text';
import { rt2005 } from '../../../methods/fr/sources';
import type { Form } from '../../kit';
import { caption } from '../entries';

const FIGURES = [
  [
    caption(
      'Temporal variation of direct electric emitters',
      'Variation temporelle des émetteurs à effet Joule',
    ),
    '25',
    0.9,
    'K',
  ],
  [
    caption('Temporal variation of other emitters', 'Variation temporelle des autres émetteurs'),
    '26',
    1.2,
    'K',
  ],
  [
    caption(
      'Fans of the emitters in CE2 rooms; none in CE1',
      'Ventilateurs des émetteurs en CE2 ; aucun en CE1',
    ),
    '25, 26',
    2,
    'W/m²',
  ],
  [
    caption(
      'Area served above which the water follows the outdoor temperature',
      'Surface desservie au-delà de laquelle l’eau suit la température extérieure',
    ),
    '26',
    400,
    'm²',
  ],
  [
    caption(
      'Insulation class of heating pipes outside the heated volume',
      'Classe d’isolation des conduites de chauffage hors volume chauffé',
    ),
    '26',
    2,
    '',
  ],
  [
    caption(
      'Insulation class of a district substation, primary side',
      'Classe d’isolation d’une sous-station, réseau primaire',
    ),
    '26',
    3,
    '',
  ],
  [
    caption(
      'Insulation class of a district substation, secondary side',
      'Classe d’isolation d’une sous-station, réseau secondaire',
    ),
    '26',
    2,
    '',
  ],
  [caption('Insulation class of cooling pipes', 'Classe d’isolation des conduites de froid'), '30', 3, ''],
] as const;

/** What articles 25 to 30 fix in the terms of Th-C-E. Nothing in the workbook depends on it. */
export function settings(form: Form): void {
  form.section(t('Settings for Th-C-E', 'Réglages pour Th-C-E'));
  for (const [words, article, value, unit] of FIGURES)
    form.constant({ ...words, unit, clause: rt2005(`art. ${article}`), value });
  form.note(
    t(
      'Emitters are of spatial class B, with no loss at their back. Heating has a timer without optimiser, and two-pipe circuits at medium temperature with constant-speed pumps (art. 25, 26).',
      'Les émetteurs sont de classe spatiale B, sans pertes au dos. Le chauffage a un programmateur sans optimiseur, et un réseau bitube à température moyenne avec des pompes à vitesse constante (art. 25, 26).',
    ),
  );
  form.note(
    t(
      'In a house, generators and tanks stand outside the heated volume, except an electric tank; elsewhere they stand as in the project. Shared hot water has a loop (art. 26, 28).',
      'En maison individuelle, générateurs et ballons sont hors volume chauffé, sauf un ballon électrique ; ailleurs, ils sont placés comme dans le projet. Une production collective d’eau chaude est bouclée (art. 26, 28).',
    ),
  );
}
