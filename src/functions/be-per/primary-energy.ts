import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { emissionFactor, netOverGross, primaryFactor, TABLE_29 } from '../../methods/be-per/carriers';
import { pvReduction, pvYield } from '../../methods/be-per/photovoltaics';
import { energyLevel, referenceEnergy } from '../../methods/be-per/reference';
import { per } from '../../methods/be-per/source';
import { flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { AREA, ENERGY, POSITIVE_FRACTION, VOLUME } from '../measures';
import { carrier } from './shared-arguments';

export const F_P = declare({
  id: 'F_P',
  help: t(
    'Primary energy factor f_p of an energy carrier',
    'Facteur de conversion en énergie primaire f_p d’un vecteur',
  ),
  clause: TABLE_29,
  args: { carrier },
  unit: '',
  example: { args: ['electricity'], value: 2.5 },
  compute: ({ carrier }, step) => primaryFactor(carrier, step),
});

export const F_NCV_GCV = declare({
  id: 'F_NCV_GCV',
  help: t(
    'Net over gross calorific value of an energy carrier',
    'Rapport du pouvoir calorifique inférieur au supérieur d’un vecteur',
  ),
  clause: TABLE_29,
  args: { carrier },
  unit: '',
  example: { args: ['oil'], value: 0.94 },
  compute: ({ carrier }, step) => netOverGross(carrier, step),
});

export const F_CO2 = declare({
  id: 'F_CO2',
  help: t(
    'CO2 factor of an energy carrier, on its net calorific value',
    'Facteur d’émission de CO2 d’un vecteur, sur son pouvoir calorifique inférieur',
  ),
  clause: TABLE_29,
  args: { carrier },
  unit: 'kg/MJ',
  example: { args: ['natural gas'], value: 0.056 },
  compute: ({ carrier }, step) => emissionFactor(carrier, step),
});

export const RF_PV = declare({
  id: 'RF_PV',
  help: t('Reduction factor of a photovoltaic system', 'Facteur de réduction d’un système photovoltaïque'),
  clause: per('12.1.4', 'Eq. 427'),
  args: {
    thin_film: flag(t('Its cells are thin films', 'Ses cellules sont en couches minces')),
    transformerless: flag(t('Its inverter has no transformer', 'Son onduleur est sans transformateur')),
    not_integrated: flag(
      t('Its panels are not built into the envelope', 'Ses panneaux ne sont pas intégrés à la paroi'),
    ),
  },
  unit: '',
  example: { args: ['no', 'yes', 'yes'], value: 0.8 },
  compute: ({ thin_film, transformerless, not_integrated }, step) =>
    pvReduction({ thinFilm: thin_film, transformerless, notIntegrated: not_integrated }, step),
});

const INSOLATION = { unit: 'MJ/m²', max: 1500 };

export const W_PV_MONTH = declare({
  id: 'W_PV_MONTH',
  help: t(
    'Yield of a photovoltaic system in one month',
    'Production d’un système photovoltaïque pour un mois',
  ),
  clause: per('12.1.2', 'Eq. 128'),
  args: {
    peak: number(t('Peak power', 'Puissance crête'), {
      unit: 'W',
      min: 50,
      max: 1e8,
      slip: 'Give W, not kW.',
    }),
    rf: number(t('Reduction factor', 'Facteur de réduction'), POSITIVE_FRACTION),
    i_shaded: number(t('Insolation behind all its shading', 'Ensoleillement avec tout son ombrage'), {
      ...INSOLATION,
      min: 0,
    }),
    i_horizon: optional(
      number(
        t(
          'Insolation behind the horizon alone, if there are projections',
          'Ensoleillement avec le seul horizon, s’il y a des saillies',
        ),
        { ...INSOLATION, above: 0 },
      ),
    ),
  },
  unit: 'kWh',
  example: { args: [3600, 0.8, 450, 500], value: 314.64 },
  compute: ({ peak, rf, i_shaded, i_horizon = i_shaded }, step) => {
    if (i_shaded > i_horizon)
      throw new InputError('i_shaded is more than i_horizon; more shade cannot add sun.');
    return pvYield({ peak, reduction: rf, shaded: i_shaded, horizon: i_horizon }, step);
  },
});

export const E_REF = declare({
  id: 'E_REF',
  help: t(
    'Reference value for the yearly primary energy of a dwelling',
    'Valeur de référence de la consommation annuelle d’énergie primaire d’un logement',
  ),
  clause: per('6.1', 'Eq. 6'),
  args: {
    loss_area: number(t('Loss area of the dwelling', 'Surface de déperdition du logement'), AREA),
    volume: number(t('Its volume', 'Son volume'), VOLUME),
    floor_area: number(t('Its heated floor area', 'Sa surface de plancher chauffée'), AREA),
  },
  unit: 'MJ',
  example: { args: [420, 560, 190], value: 122_051.86 },
  compute: ({ volume, loss_area, floor_area }, step) => referenceEnergy(volume, loss_area, floor_area, step),
});

export const E_W = declare({
  id: 'E_W',
  help: t(
    'Primary energy level E_w, rounded up',
    'Niveau de consommation d’énergie primaire E_w, arrondi à l’unité supérieure',
  ),
  clause: per('6.1', 'Eq. 5'),
  args: {
    e_char: number(
      t('Characteristic yearly primary energy', 'Consommation caractéristique annuelle d’énergie primaire'),
      { ...ENERGY, min: -ENERGY.max },
    ),
    e_ref: number(t('Its reference value', 'Sa valeur de référence'), { ...ENERGY, min: 1 }),
  },
  unit: '',
  example: { args: [77_327, 122_052], value: 64 },
  compute: ({ e_char, e_ref }, step) => energyLevel(e_char, e_ref, step),
});
