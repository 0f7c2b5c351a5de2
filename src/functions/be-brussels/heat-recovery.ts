import { needed } from '../../core/needed';
import { t, type Text } from '../../core/text';
import { efficiencyAtFlow, measuredEfficiency } from '../../methods/be-brussels/heat-recovery';
import { recovery } from '../../methods/be-brussels/source';
import { choice, number, optional } from '../arguments';
import { ETA_TEST } from '../be-per/multiplier';
import { declare } from '../declare';
import { POSITIVE_FRACTION } from '../measures';
import { airFlow } from './shared-arguments';

export const BRU_ETA_TEST = declare({
  id: 'BRU_ETA_TEST',
  help: t(
    'Efficiency of heat recovery at the project’s flow',
    'Rendement d’un récupérateur de chaleur au débit du projet',
  ),
  clause: recovery('2-5'),
  args: {
    basis: choice(t('What the efficiency rests on', 'Ce sur quoi repose le rendement'), {
      'tested unit': { fr: 'groupe testé', nl: 'geteste groep' },
      'tested exchanger': { fr: 'échangeur testé', nl: 'geteste warmtewisselaar' },
      'same series': { fr: 'même série', nl: 'zelfde serie' },
      'twin coil': { fr: 'batterie au glycol', nl: 'twin coil' },
      'heat pipe': { fr: 'caloduc', nl: 'heat pipe' },
      untested: { fr: 'non testé', nl: 'niet getest' },
    }),
    flow: optional(airFlow(t('Flow in the project', 'Débit du projet'))),
    eta: optional(
      number(t('Efficiency in the test, or η_ser', 'Rendement de l’essai, ou η_ser'), POSITIVE_FRACTION),
    ),
    rated_flow: optional(
      airFlow(t('The smaller flow of the test, or q_v,ser', 'Le plus petit débit de l’essai, ou q_v,ser')),
    ),
  },
  unit: '',
  example: { args: ['tested unit', 390, 0.85, 250], value: 0.8 },
  compute: ({ basis, flow, eta, rated_flow }, step) =>
    efficiencyAtFlow({ basis, flow, efficiency: eta, ratedFlow: rated_flow }, step),
});

const { fans, p_elec, q_11, q_22 } = ETA_TEST.args;
const temperature = (help: Text, min: number, max: number) => number(help, { unit: '°C', min, max });

export const BRU_ETA_MEASURED = declare({
  id: 'BRU_ETA_MEASURED',
  help: t(
    'Efficiency of heat recovery from the temperatures of its test',
    'Rendement d’un récupérateur d’après les températures de son essai',
  ),
  clause: recovery('6.2'),
  args: {
    t_11: temperature(t('Extract air', 'Air extrait'), 21, 31),
    t_12: temperature(t('Exhaust air', 'Air rejeté'), 1, 35),
    t_21: temperature(t('Outdoor air', 'Air neuf'), 1, 11),
    t_22: temperature(t('Supply air', 'Air fourni'), 1, 35),
    fans,
    p_elec,
    q_11,
    q_22,
  },
  unit: '',
  example: { args: [25, 9, 5, 23, 'supply and exhaust', 68, 100, 100], value: 0.85 },
  compute: ({ t_11, t_12, t_21, t_22, fans, p_elec, q_11, q_22 }, step) => {
    const reason = 'for a whole unit with its fans';
    const whole = (fans ?? p_elec) && {
      positions: needed(fans, 'fans', reason),
      power: needed(p_elec, 'p_elec', reason),
      extractFlow: needed(q_11, 'q_11', reason),
      supplyFlow: needed(q_22, 'q_22', reason),
    };
    const temperatures = { extract: t_11, exhaust: t_12, outdoor: t_21, supply: t_22 };
    return measuredEfficiency({ temperatures, fans: whole || undefined }, step);
  },
});
