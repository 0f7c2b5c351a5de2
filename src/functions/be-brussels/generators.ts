import { t } from '../../core/text';
import { condenserFactor, testPoint } from '../../methods/be-brussels/heat-pumps';
import {
  defaultWaterEfficiency,
  generationWithStorage,
  TABLE_37,
  TABLE_38,
} from '../../methods/be-brussels/hot-water';
import { heatPumps } from '../../methods/be-brussels/source';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { POSITIVE_FRACTION } from '../measures';
import { edition } from './shared-arguments';

export const BRU_TEST_POINT = declare({
  id: 'BRU_TEST_POINT',
  help: t(
    'Conditions at which the COP of a special heat pump must be tested',
    'Conditions d’essai du COP d’une pompe à chaleur particulière',
  ),
  clause: heatPumps('3-5'),
  args: {
    source: choice(t('Source of heat', 'Source de chaleur'), {
      'buried evaporator': { fr: 'évaporateur enterré', nl: 'ingegraven verdamper' },
      'ground loop': { fr: 'circuit hydraulique enterré', nl: 'hydraulisch circuit in de bodem' },
      groundwater: { fr: 'eau souterraine', nl: 'grondwater' },
      'outdoor air': { fr: 'air extérieur', nl: 'buitenlucht' },
      'exhaust air': { fr: 'air rejeté', nl: 'afvoerlucht' },
      'exhaust air with recovery': { fr: 'air rejeté avec récupération', nl: 'afvoerlucht met terugwinning' },
      'surface water': { fr: 'eau de surface', nl: 'oppervlaktewater' },
      'waste water': { fr: 'eaux usées', nl: 'afvalwater' },
      'water loop': { fr: 'boucle d’eau', nl: 'waterlus' },
    }),
    sink: choice(t('What it heats', 'Ce qu’elle chauffe'), {
      water: { fr: 'eau', nl: 'water' },
      'embedded condenser': { fr: 'condenseur intégré', nl: 'ingebedde condensor' },
      'recycled air': { fr: 'air recyclé', nl: 'gerecycleerde lucht' },
      'outdoor air': { fr: 'air extérieur', nl: 'buitenlucht' },
      'outdoor air with recovery': {
        fr: 'air extérieur avec récupération',
        nl: 'buitenlucht met terugwinning',
      },
    }),
    edition,
  },
  unit: '',
  example: { args: ['buried evaporator', 'water'], value: 'DX1.5/W35' },
  compute: ({ source, sink, edition }, step) => testPoint(source, sink, edition, step),
});

const SATURATION = { unit: '°C', min: 20, max: 90 };

export const BRU_F_THETA = declare({
  id: 'BRU_F_THETA',
  help: t(
    'Temperature factor of a heat pump whose condenser is embedded in the structure; its f_Δθ is 1',
    'Facteur de température d’une pompe à chaleur à condenseur intégré à la structure ; son f_Δθ vaut 1',
  ),
  clause: heatPumps('3', 'Eq. 1'),
  args: {
    theta_test: number(
      t(
        'Saturation temperature in the test or, unmeasured, that at the bath’s outlet',
        'Température de saturation à l’essai ou, à défaut, celle à la sortie du bain',
      ),
      SATURATION,
    ),
    theta_design: optional(
      number(
        t(
          'Design saturation temperature; 55 by default',
          'Température de saturation de conception ; 55 par défaut',
        ),
        SATURATION,
      ),
    ),
  },
  unit: '',
  example: { args: [35], value: 0.88 },
  compute: ({ theta_test, theta_design }, step) => condenserFactor(theta_test, theta_design, step),
});

export const BRU_ETA_WH = declare({
  id: 'BRU_ETA_WH',
  help: t(
    'Water-heating efficiency where neither it nor its class is known',
    'Efficacité de chauffage de l’eau lorsque ni elle ni sa classe ne sont connues',
  ),
  clause: TABLE_37,
  args: {
    generator: choice(t('Generator', 'Générateur'), {
      boiler: { fr: 'chaudière', nl: 'ketel' },
      'heat pump': { fr: 'pompe à chaleur', nl: 'warmtepomp' },
      'electric resistance': { fr: 'résistance électrique', nl: 'elektrische weerstand' },
    }),
    eta_full: optional(
      number(
        t(
          'A boiler’s full-load efficiency on the gross calorific value; 0.68 by default',
          'Rendement à pleine charge d’une chaudière sur PCS ; 0,68 par défaut',
        ),
        POSITIVE_FRACTION,
      ),
    ),
  },
  unit: '%',
  example: { args: ['boiler'], value: 64.6 },
  compute: ({ generator, eta_full }, step) => defaultWaterEfficiency(generator, eta_full, step),
});

export const BRU_ETA_GEN_STOR = declare({
  id: 'BRU_ETA_GEN_STOR',
  help: t(
    'Generation and storage efficiency of hot water from cogeneration or external heat',
    'Rendement de production et de stockage de l’eau chaude par cogénération ou chaleur externe',
  ),
  clause: TABLE_38,
  args: {
    eta: number(t('ε_cogen,th or η_water,dh', 'ε_cogen,th ou η_water,dh'), {
      ...POSITIVE_FRACTION,
      above: 0.05,
    }),
    storage: flag(t('Heat is stored', 'Avec stockage de chaleur')),
  },
  unit: '',
  example: { args: [0.97, 'yes'], value: 0.92 },
  compute: ({ eta, storage }, step) => generationWithStorage(eta, storage, step),
});
