import { t } from '../../core/text';
import { choice, number, optional } from '../arguments';
import { option } from './shared-arguments';

export const RATINGS = {
  'SCOP at 35 °C': { fr: 'SCOP à 35 °C', nl: 'SCOP bij 35 °C', also: ['SCOP 35'] },
  'SCOP at 55 °C': { fr: 'SCOP à 55 °C', nl: 'SCOP bij 55 °C', also: ['SCOP 55'] },
  'SCOP to air': { fr: 'SCOP sur air', nl: 'SCOP naar lucht' },
  'COP of a double duct': { fr: 'COP à double conduit', nl: 'COP met twee kanalen' },
  'COP to water': { fr: 'COP sur eau', nl: 'COP naar water' },
  'COP to air': { fr: 'COP sur air', nl: 'COP naar lucht' },
};

export const source = choice(t('Heat source', 'Source de chaleur'), {
  'outdoor air': { fr: 'air extérieur', nl: 'buitenlucht' },
  ground: { fr: 'sol', nl: 'bodem' },
  groundwater: { fr: 'nappe phréatique', nl: 'grondwater', also: ['water loop', 'boucle d’eau'] },
  'surface water': { fr: 'eau de surface', nl: 'oppervlaktewater', also: ['waste water', 'eaux usées'] },
  'direct evaporation': { fr: 'évaporation directe', nl: 'directe verdamping' },
  'exhaust air': { fr: 'air repris', nl: 'afvoerlucht' },
});

export const SPREAD = { unit: 'K', min: 0, max: 30 };

export const designSpread = optional(
  number(t('Design drop from supply to return', 'Écart de conception entre départ et retour'), SPREAD),
  0,
);

export const testedWithBrine = option(
  'It was rated with brine rather than water',
  'Elle a été testée avec de la saumure plutôt que de l’eau',
);

export const sourcePumps = optional(
  number(
    t(
      'Electric power of the source’s pumps, if known',
      'Puissance électrique des pompes de la source, si connue',
    ),
    { unit: 'kW', above: 0, max: 20, slip: 'Give kW, not W.' },
  ),
);
