import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { preheatingFactor } from '../../methods/be-per/heat-recovery';
import { per } from '../../methods/be-per/source';
import { airingLoss, hygienicFlow, infiltrationLoss } from '../../methods/be-per/ventilation';
import { volumesOf } from '../../methods/be-per/volumes';
import { choice, flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { AIR_FLOW, AREA, FRACTION, POSITIVE_FRACTION } from '../measures';
import { listOf, rowsOf } from '../ranges';
import { balance, unitVolume, volume } from './shared-arguments';

const airing = choice(t('Potential for intensive ventilation', 'Potentiel de ventilation intensive'), {
  none: { fr: 'nul', nl: 'geen' },
  'very low': { fr: 'très faible', nl: 'zeer zwak' },
  low: { fr: 'faible', nl: 'zwak' },
  medium: { fr: 'moyen', nl: 'gemiddeld' },
  high: { fr: 'élevé', nl: 'groot' },
  'very high': { fr: 'très élevé', nl: 'zeer groot' },
  maximal: { fr: 'maximal', nl: 'maximaal' },
});

const ZONE_NUMBER = { unit: '', min: 1, max: 10_000, whole: true };

export const HV_FREE = declare({
  id: 'HV_FREE',
  help: t(
    'Heat transfer coefficient through opened windows, for the overheating indicator',
    'Coefficient de transfert thermique par ouverture des fenêtres, pour l’indicateur de surchauffe',
  ),
  clause: per('7.8.8', 'Eq. 46'),
  args: { airing, volume },
  unit: 'W/K',
  example: { args: ['low', 560], value: 38.08 },
  compute: ({ airing, volume }, step) => airingLoss(airing, volume, step),
});

export const HV_INF = declare({
  id: 'HV_INF',
  help: t(
    'Heat transfer coefficient by in- and exfiltration',
    'Coefficient de transfert thermique par in/exfiltration',
  ),
  clause: per('7.8.3', 'Eq. 32'),
  args: {
    loss_area: number(t('Loss area A_T,E of the sector', 'Surface de déperdition A_T,E du secteur'), AREA),
    v50: optional(
      number(
        t(
          'Measured leakage at 50 Pa; if not measured, 12 for heating and 0 in summer',
          'Débit de fuite mesuré à 50 Pa ; sans mesure, 12 pour le chauffage et 0 en été',
        ),
        {
          unit: 'm³/(h·m²)',
          above: 0,
          max: 50,
          slip: 'Divide the measured flow by the test area.',
        },
      ),
    ),
    balance: optional(balance, 'heating'),
    airing: optional(airing, 'none'),
  },
  unit: 'W/K',
  example: { args: [420, 4], value: 22.848 },
  compute: ({ loss_area, ...leakage }, step) => infiltrationLoss({ lossArea: loss_area, ...leakage }, step),
});

export const V_HYG = declare({
  id: 'V_HYG',
  help: t(
    'Hygienic ventilation flow of an energy sector',
    'Débit de ventilation hygiénique d’un secteur énergétique',
  ),
  clause: per('7.8.6', 'Eq. 42'),
  args: {
    volume,
    m: optional(
      number(
        t(
          'Multiplier for the quality of the system; by default 1.5 for heating and 1 in summer',
          'Facteur multiplicateur de qualité d’exécution ; par défaut 1,5 pour le chauffage et 1 en été',
        ),
        { unit: '', min: 1, max: 1.5 },
      ),
    ),
    f_reduc: optional(
      number(
        t(
          'Reduction for demand control; 1 by default',
          'Réduction pour ventilation à la demande ; 1 par défaut',
        ),
        POSITIVE_FRACTION,
      ),
    ),
    unit_volume: unitVolume,
    balance: optional(balance, 'heating'),
  },
  unit: 'm³/h',
  example: { args: [560], value: 305.0375 },
  compute: ({ volume, m, f_reduc, unit_volume, balance }, step) =>
    hygienicFlow(
      { volumes: volumesOf(volume, unit_volume), multiplier: m, reduction: f_reduc, balance },
      step,
    ),
});

export const R_PREH = declare({
  id: 'R_PREH',
  help: t(
    'Reduction factor of the ventilation loss for heat recovery; one entry for each air handler or fan',
    'Facteur de réduction des pertes de ventilation par récupération de chaleur ; une entrée par groupe ou ventilateur',
  ),
  clause: per('B.2', 'Eq. 157'),
  args: {
    flows_in: listOf(number(t('Supply flow', 'Débit d’alimentation'), AIR_FLOW)),
    flows_out: listOf(number(t('Extract flow', 'Débit d’extraction'), AIR_FLOW)),
    eta_test: listOf(
      number(
        t('Tested efficiency; 0 without heat recovery', 'Rendement d’essai ; 0 sans récupération'),
        FRACTION,
      ),
    ),
    self_regulating: optional(
      listOf(
        flag(
          t(
            'Both flows are held within 5 % of their set points',
            'Les deux débits sont maintenus à 5 % de leur consigne',
          ),
        ),
      ),
    ),
    balance: optional(balance, 'heating'),
    bypass: optional(
      listOf(
        choice(t('Summer bypass of the heat exchanger', 'By-pass d’été de l’échangeur'), {
          none: { fr: 'aucun', nl: 'geen' },
          partial: { fr: 'partiel', nl: 'gedeeltelijk' },
          full: { fr: 'complet', nl: 'volledig' },
        }),
      ),
    ),
    zones: optional(
      listOf(
        number(
          t('Number of each entry’s ventilation zone', 'Numéro de la zone de ventilation de chaque entrée'),
          ZONE_NUMBER,
        ),
      ),
    ),
    zone: optional(
      number(
        t('Count only the entries of this zone', 'Ne compter que les entrées de cette zone'),
        ZONE_NUMBER,
      ),
    ),
  },
  unit: '',
  example: { args: [300, 300, 0.8, 'yes'], value: 0.24 },
  compute: ({ balance, zone, ...lists }, step) => {
    if (!zone !== !lists.zones) throw new InputError('zones and zone go together: give both or neither.');
    const rows = rowsOf(lists).filter((row) => row.zones === zone);
    const places = rows.map(
      ({ position, flows_in = 0, flows_out = 0, eta_test = 0, self_regulating, bypass = 'none' }) => {
        if (flows_in + flows_out === 0 || (eta_test > 0 && flows_in * flows_out === 0)) {
          throw new InputError(
            `flows_in or flows_out, entry ${position}, is missing or 0; heat recovery needs both.`,
          );
        }
        return {
          position,
          flowIn: flows_in,
          flowOut: flows_out,
          efficiency: eta_test,
          selfRegulating: !!self_regulating,
          bypass,
        };
      },
    );
    return preheatingFactor(places, balance, step);
  },
});
