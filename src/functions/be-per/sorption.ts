import { t } from '../../core/text';
import { installedSgue, sorptionEfficiency } from '../../methods/be-per/sorption';
import { per } from '../../methods/be-per/source';
import { choice, number } from '../arguments';
import { declare } from '../declare';
import { designSpread, source, sourcePumps, testedWithBrine } from './heat-pump-arguments';
import { heatOutput, PERFORMANCE, supplyTemperature } from './shared-arguments';

const GAS_PERFORMANCE = { ...PERFORMANCE, max: 4 };

const sgue = number(
  t('Rated seasonal gas utilisation efficiency', 'Rendement saisonnier d’utilisation du gaz déclaré'),
  GAS_PERFORMANCE,
);

export const SGUE_INST = declare({
  id: 'SGUE_INST',
  help: t(
    'Gas utilisation efficiency, as installed, of a sorption heat pump',
    'Rendement d’utilisation du gaz, une fois installée, d’une pompe à chaleur à sorption',
  ),
  clause: per('10.2.3.4.2', 'Eq. 350'),
  args: {
    rating: choice(t('Temperature at which it was rated', 'Température à laquelle elle a été testée'), {
      'SGUE at 35 °C': { fr: 'SGUE à 35 °C', nl: 'SGUE bij 35 °C', also: ['SGUE 35'] },
      'SGUE at 55 °C': { fr: 'SGUE à 55 °C', nl: 'SGUE bij 55 °C', also: ['SGUE 55'] },
    }),
    sgue,
    source,
    theta_supply: supplyTemperature,
    delta_theta: designSpread,
    brine: testedWithBrine,
  },
  unit: '',
  example: { args: ['SGUE at 55 °C', 1.4, 'outdoor air', 45, 8], value: 1.54 },
  compute: ({ rating, sgue, source, theta_supply, delta_theta, brine }, step) =>
    installedSgue(
      {
        sgue,
        source,
        ratedAt: rating === 'SGUE at 35 °C' ? 35 : 55,
        supply: theta_supply,
        spread: delta_theta,
        testedWithBrine: brine,
      },
      step,
    ),
});

export const ETA_GEN_SORPTION = declare({
  id: 'ETA_GEN_SORPTION',
  help: t(
    'Generation efficiency of a gas sorption heat pump',
    'Rendement de production d’une pompe à chaleur gaz à sorption',
  ),
  clause: per('10.2.3.4.2', 'Eq. 348'),
  args: {
    sgue_inst: number(t('SGUE as installed', 'SGUE une fois installée'), GAS_PERFORMANCE),
    sgue,
    eta_s: number(
      t(
        'Seasonal space-heating efficiency, as a fraction',
        'Efficacité énergétique saisonnière, en fraction',
      ),
      GAS_PERFORMANCE,
    ),
    source,
    p_nom: heatOutput,
    p_pumps: sourcePumps,
  },
  unit: '',
  example: { args: [1.4, 1.4, 1.225, 'outdoor air', 20], value: 1.25 },
  compute: ({ sgue_inst, sgue, eta_s, source, p_nom, p_pumps }, step) =>
    sorptionEfficiency(
      { installed: sgue_inst, sgue, seasonal: eta_s, source, power: p_nom, pumps: p_pumps },
      step,
    ),
});
