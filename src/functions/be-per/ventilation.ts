import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { preheatingFactor } from '../../methods/be-per/heat-recovery';
import { per } from '../../methods/be-per/source';
import { hygienicFlow, infiltrationLoss } from '../../methods/be-per/ventilation';
import { volumesOf } from '../../methods/be-per/volumes';
import { flag, number, optional } from '../arguments';
import { declare } from '../declare';
import { AIR_FLOW, AREA, FRACTION, POSITIVE_FRACTION } from '../measures';
import { listOf, rowsOf } from '../ranges';
import { unitVolume, volume } from './shared-arguments';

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
        t('Measured leakage at 50 Pa; 12 if not measured', 'Débit de fuite mesuré à 50 Pa ; 12 sans mesure'),
        {
          unit: 'm³/(h·m²)',
          above: 0,
          max: 50,
          slip: 'Divide the measured flow by the test area.',
        },
      ),
    ),
  },
  unit: 'W/K',
  example: { args: [420, 4], value: 22.848 },
  compute: ({ loss_area, v50 }, step) => infiltrationLoss(loss_area, v50, step),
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
          'Multiplier for the quality of the system; 1.5 by default',
          'Facteur multiplicateur de qualité d’exécution ; 1,5 par défaut',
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
  },
  unit: 'm³/h',
  example: { args: [560], value: 305.0375 },
  compute: ({ volume, m, f_reduc, unit_volume }, step) =>
    hygienicFlow({ volumes: volumesOf(volume, unit_volume), multiplier: m, reduction: f_reduc }, step),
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
  },
  unit: '',
  example: { args: [300, 300, 0.8, 'yes'], value: 0.24 },
  compute: (lists, step) => {
    const places = rowsOf(lists).map(
      ({ position, flows_in = 0, flows_out = 0, eta_test = 0, self_regulating }) => {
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
        };
      },
    );
    return preheatingFactor(places, step);
  },
});
