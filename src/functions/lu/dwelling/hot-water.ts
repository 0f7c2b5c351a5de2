import { t } from '../../../core/text';
import { hotWaterNeed, SPECIFIC, USE_TABLE } from '../../../methods/lu/dwelling/building';
import { oldWaterAuxiliary, oldWaterExpenditure } from '../../../methods/lu/dwelling/existing-plant';
import {
  mainShare,
  solarPump,
  solarShare,
  tankLoss,
  tankPump,
  waterAuxiliary,
  waterExpenditure,
  waterPipeAuxiliary,
  waterPipeLoss,
} from '../../../methods/lu/dwelling/hot-water';
import { hab } from '../../../methods/lu/source';
import { choice, flag, optional } from '../../arguments';
import { declare } from '../../declare';
import { a_n, category, insulation, location } from '../shared-arguments';
import { OLD_WATER_HEATERS, TANKS, WATER_HEATERS, WATER_PIPES } from '../words/plant';

const generator = choice(t('Water heater', 'Producteur d’eau chaude'), WATER_HEATERS);
const oldGenerator = choice(
  t('Existing water heater', 'Producteur d’eau chaude existant'),
  OLD_WATER_HEATERS,
);
const pipes = choice(
  t(
    'Distribution: central, or what a local heater serves',
    'Distribution : centrale, ou ce que dessert un appareil décentralisé',
  ),
  WATER_PIPES,
);
const tank = choice(t('Hot water tank', 'Ballon d’eau chaude'), TANKS);
const circulation = flag(t('Circulation loop', 'Conduite de circulation'));

export const LU_QWW = declare({
  id: 'LU_QWW',
  help: t('Standard hot water need', 'Besoin standard en énergie pour l’eau chaude sanitaire'),
  clause: USE_TABLE,
  args: { category },
  unit: SPECIFIC,
  example: { args: ['flats'], value: 20.8 },
  compute: ({ category }, step) => hotWaterNeed(category, step),
});

export const LU_C_WW_SOLAR = declare({
  id: 'LU_C_WW_SOLAR',
  help: t(
    'Share of the hot water that solar collectors cover',
    'Taux de couverture de l’eau chaude sanitaire par une installation solaire',
  ),
  clause: hab('6.3.2.1', 'Table 30'),
  args: { a_n, pipes, location },
  unit: '',
  example: { args: [150, 'without circulation', 'inside'], value: 0.61 },
  compute: ({ a_n, pipes, location }, step) => solarShare(a_n, pipes, location, step),
});

export const LU_C_E = declare({
  id: 'LU_C_E',
  help: t(
    'Share of the main water heater in what the sun leaves',
    'Taux de couverture du chauffage de base de l’eau chaude sanitaire',
  ),
  clause: hab('6.3.2.1', 'Table 31'),
  args: {
    generator,
    back_up: optional(
      flag(t('The heat pump has an electric back-up', 'La pompe à chaleur a un complément électrique')),
      false,
    ),
  },
  unit: '',
  example: { args: ['ground heat pump', 'yes'], value: 0.95 },
  compute: ({ generator, back_up }, step) => mainShare(generator, back_up, step),
});

export const LU_E_WW = declare({
  id: 'LU_E_WW',
  help: t(
    'Expenditure factor of a water heater',
    'Facteur de dépense pour la production d’eau chaude sanitaire',
  ),
  clause: hab('6.3.2.2', 'Tables 33, 35'),
  args: { generator, a_n },
  unit: '',
  example: { args: ['condensing boiler', 300], value: 1.13 },
  compute: ({ generator, a_n }, step) => waterExpenditure(generator, a_n, step),
});

export const LU_AUX_WW = declare({
  id: 'LU_AUX_WW',
  help: t(
    'Auxiliary energy of a water heater',
    'Énergie auxiliaire pour la production d’eau chaude sanitaire',
  ),
  clause: hab('6.3.2.2', 'Tables 34, 35'),
  args: { generator, a_n },
  unit: SPECIFIC,
  example: { args: ['condensing combi', 150], value: 0.19 },
  compute: ({ generator, a_n }, step) => waterAuxiliary(generator, a_n, step),
});

export const LU_AUX_WW_SOLAR = declare({
  id: 'LU_AUX_WW_SOLAR',
  help: t(
    'Auxiliary energy of solar collectors, weighted by their share',
    'Énergie auxiliaire d’une installation solaire, pondérée par son taux de couverture',
  ),
  clause: hab('6.3.2.2', 'Table 35'),
  args: { a_n },
  unit: SPECIFIC,
  example: { args: [100], value: 0.6125 },
  compute: ({ a_n }, step) => solarPump(a_n, step),
});

export const LU_QWW_V = declare({
  id: 'LU_QWW_V',
  help: t(
    'Distribution and circulation loss of the hot water',
    'Déperditions de distribution et de circulation de l’eau chaude sanitaire',
  ),
  clause: hab('6.3.2.3', 'Tables 36, 38'),
  args: { a_n, pipes, location },
  unit: SPECIFIC,
  example: { args: [170, 'without circulation', 'inside'], value: 2.22 },
  compute: ({ a_n, pipes, location }, step) => waterPipeLoss(a_n, pipes, location, step),
});

export const LU_AUX_WW_V = declare({
  id: 'LU_AUX_WW_V',
  help: t(
    'Auxiliary energy of the hot water distribution',
    'Énergie auxiliaire pour la distribution d’eau chaude sanitaire',
  ),
  clause: hab('6.3.2.3', 'Table 37'),
  args: { a_n, pipes, location },
  unit: SPECIFIC,
  example: { args: [200, 'with circulation', 'inside'], value: 0.66 },
  compute: ({ a_n, pipes, location }, step) => waterPipeAuxiliary(a_n, pipes, location, step),
});

export const LU_QWW_S = declare({
  id: 'LU_QWW_S',
  help: t('Storage loss of the hot water', 'Déperditions d’accumulation de l’eau chaude sanitaire'),
  clause: hab('6.3.2.4', 'Tables 39, 40'),
  args: { a_n, tank, location },
  unit: SPECIFIC,
  example: { args: [170, 'indirect', 'inside'], value: 2 },
  compute: ({ a_n, tank, location }, step) => tankLoss(a_n, tank, location, step),
});

export const LU_AUX_WW_S = declare({
  id: 'LU_AUX_WW_S',
  help: t(
    'Auxiliary energy of the hot water tank',
    'Énergie auxiliaire pour l’accumulation d’eau chaude sanitaire',
  ),
  clause: hab('6.3.2.4', 'Table 41'),
  args: { a_n, tank },
  unit: SPECIFIC,
  example: { args: [150, 'indirect'], value: 0.08 },
  compute: ({ a_n, tank }, step) => tankPump(a_n, tank, step),
});

export const LU_E_WW_EXISTING = declare({
  id: 'LU_E_WW_EXISTING',
  help: t(
    'Expenditure factor of an existing hot water system, all losses included',
    'Facteur de dépense d’une production d’eau chaude existante, toutes déperditions comprises',
  ),
  clause: hab('6.4.2', 'Tables 46 to 48'),
  args: {
    generator: oldGenerator,
    category,
    circulation,
    insulation,
    solar: optional(flag(t('Solar collectors', 'Installation solaire thermique')), false),
  },
  unit: '',
  example: { args: ['heat pump', 'flats', 'yes', 'good', 'yes'], value: 0.4 },
  compute: ({ generator, category, circulation, insulation, solar }, step) =>
    oldWaterExpenditure({ generator, category, circulation }, insulation, solar, step),
});

export const LU_AUX_WW_EXISTING = declare({
  id: 'LU_AUX_WW_EXISTING',
  help: t(
    'Auxiliary energy of an existing hot water system',
    'Énergie auxiliaire d’une production d’eau chaude existante',
  ),
  clause: hab('6.4.2', 'Table 49'),
  args: { generator: oldGenerator, category, circulation },
  unit: SPECIFIC,
  example: { args: ['heat pump', 'house', 'yes'], value: 1.4 },
  compute: ({ generator, category, circulation }, step) =>
    oldWaterAuxiliary({ generator, category, circulation }, step),
});
