import { t } from '../../core/text';
import { SPECIFIC } from '../../methods/lu/dwelling/building';
import { choice, type Measure, number, optional } from '../arguments';
import { AREA, degrees, POSITIVE_FRACTION, TRANSMITTANCE } from '../measures';
import { CATEGORIES } from './words/dwelling';
import { LOCATIONS, PIPE_INSULATIONS } from './words/plant';
import { CARRIERS, CONSTRUCTIONS, EDITIONS, ELEMENTS, FACES } from './words/shared';

export { orientation } from '../be-per/shared-arguments';

export const KWH = { unit: 'kWh', min: 0, max: 1e9 } satisfies Measure;
export const SPECIFIC_ENERGY = {
  unit: SPECIFIC,
  min: 0,
  max: 3000,
  slip: 'Give kWh for each m².',
} satisfies Measure;
export const POSITIVE_FLOW = { unit: 'm³/h', above: 0, max: 1e7 } satisfies Measure;
export const DAILY_HOURS = { unit: 'h', above: 0, max: 24 } satisfies Measure;
export const YEARLY_HOURS = { unit: 'h', min: 0, max: 8760 } satisfies Measure;
export const ROOM_HEIGHT = { unit: 'm', above: 0, max: 50, slip: 'Give metres.' } satisfies Measure;
export const GROUND_DEPTH = { unit: 'm', min: 0, max: 25, slip: 'Give metres.' } satisfies Measure;

export const edition = optional(choice(t('Which text applies', 'Texte applicable'), EDITIONS), 'dwellings');
export const a_n = number(t('Energy reference area', 'Surface de référence énergétique'), AREA);
export const zone_area = number(
  t('Net floor area of the zone', 'Surface de plancher nette de la zone'),
  AREA,
);
export const category = choice(
  t(
    'House of one or two dwellings (EFH), or flats (MFH)',
    'Maison uni- ou bifamiliale (EFH), ou immeuble (MFH)',
  ),
  CATEGORIES,
);
export const construction = choice(t('Type of construction', 'Type de construction'), CONSTRUCTIONS);
export const element = choice(t('Kind of element', 'Type d’élément'), ELEMENTS);
export const faces = choice(t('What lies beyond it', 'Ce qui se trouve de l’autre côté'), FACES);
export const u = number(t('Thermal transmittance', 'Coefficient de transmission thermique'), TRANSMITTANCE);
export const slope = number(
  t('Slope: 0 is horizontal, 90 vertical', 'Inclinaison : 0 à l’horizontale, 90 à la verticale'),
  degrees(0, 90),
);
export const location = choice(
  t('Inside or outside the thermal envelope', 'À l’intérieur ou à l’extérieur de l’enveloppe thermique'),
  LOCATIONS,
);
export const insulation = choice(t('Insulation of the pipes', 'Isolation des conduites'), PIPE_INSULATIONS);
export const carrier = choice(t('Energy carrier', 'Vecteur énergétique'), CARRIERS);
export const production = number(
  t('Electricity produced in the month', 'Production d’électricité du mois'),
  KWH,
);
export const demand = number(
  t('Electricity that the plant needs in the month', 'Besoin en électricité des installations pour le mois'),
  KWH,
);
export const capacity = number(t('Battery capacity', 'Capacité de la batterie'), {
  unit: 'kWh',
  min: 0,
  max: 100_000,
});
export const efficiency = number(t('Battery efficiency', 'Rendement de la batterie'), POSITIVE_FRACTION);
export const f_klima = number(
  t(
    'Climate factor of the year, as the minister publishes it',
    'Facteur climatique de l’année, publié par le ministre',
  ),
  { unit: '', min: 0.5, max: 2 },
);
