import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import {
  mechanicalCorrection,
  naturalExhaustCorrection,
  naturalSupplyCorrection,
  zoneMultiplier,
} from '../../methods/be-per/multiplier';
import { testedEfficiency } from '../../methods/be-per/recovery-test';
import { per } from '../../methods/be-per/source';
import { choice, number, optional } from '../arguments';
import { declare } from '../declare';
import { AIR_FLOW, FRACTION } from '../measures';
import { asWritten, FLOW, POSITIVE_WATTS, requiredExtract, requiredSupply, system } from './shared-arguments';

const required = number(t('Required flow of the zone', 'Débit exigé de la zone'), FLOW);
const leak = optional(
  number(t('Measured leakage of the ducts', 'Débit de fuite mesuré des conduits'), {
    unit: AIR_FLOW.unit,
    above: 0,
    max: AIR_FLOW.max,
  }),
);

export const R_NAT_SUPPLY = declare({
  id: 'R_NAT_SUPPLY',
  help: t(
    'Correction for the self-regulation of natural air inlets',
    'Correction pour le caractère autoréglable des ouvertures d’alimentation',
  ),
  clause: per('B.1.1.1', 'Table 19'),
  args: {
    inlet_class: choice(
      t('Class of the worst inlet; P0 if unknown', 'Classe de la moins bonne ouverture ; P0 si inconnue'),
      asWritten(['P0', 'P1', 'P2', 'P3', 'P4']),
    ),
  },
  unit: '',
  example: { args: ['P3'], value: 0.08 },
  compute: ({ inlet_class }, step) => naturalSupplyCorrection(inlet_class, step),
});

export const R_NAT_EXHAUST = declare({
  id: 'R_NAT_EXHAUST',
  help: t(
    'Correction for natural outlets and the leaks of their ducts',
    'Correction pour les bouches d’évacuation naturelle et les fuites de leurs conduits',
  ),
  clause: per('B.1.1'),
  args: {
    required,
    leak,
    r_outlets: optional(
      number(
        t(
          'Correction for self-regulating outlets; 0.2 by default',
          'Correction pour des bouches autoréglables ; 0,2 par défaut',
        ),
        { unit: '', above: 0, max: 0.2 },
      ),
    ),
  },
  unit: '',
  example: { args: [200, 2], value: 0.21 },
  compute: ({ required, leak, r_outlets }, step) => naturalExhaustCorrection(required, leak, r_outlets, step),
});

export const R_MECH = declare({
  id: 'R_MECH',
  help: t(
    'Correction for the setting and the leaks of a mechanical supply or extract',
    'Correction pour le réglage et les fuites d’une insufflation ou d’une extraction mécanique',
  ),
  clause: per('B.1.2.1', 'Eq. 143, 147'),
  args: {
    required,
    setting: choice(
      t(
        'The rooms’ measured flows against their required flows',
        'Débits mesurés des locaux par rapport aux débits exigés',
      ),
      {
        'not measured': { fr: 'non mesurés', nl: 'niet gemeten' },
        '100 to 120 %': { fr: '100 à 120 %', nl: '100 tot 120 %' },
        'some over 120 %': { fr: 'certains au-delà de 120 %', nl: 'sommige boven 120 %' },
        'some under 100 %': { fr: 'certains sous 100 %', nl: 'sommige onder 100 %' },
      },
    ),
    measured: optional(number(t('Sum of the measured flows', 'Somme des débits mesurés'), FLOW)),
    leak,
  },
  unit: '',
  example: { args: [200, 'some over 120 %', 260, 10], value: 0.15 },
  compute: (side, step) => mechanicalCorrection(side, step),
});

export const M_ZONE = declare({
  id: 'M_ZONE',
  help: t(
    'Multiplier for the quality of a ventilation system, for all three balances',
    'Facteur multiplicateur de qualité d’exécution de la ventilation, pour les trois bilans',
  ),
  clause: per('B.1'),
  args: {
    system,
    r_supply: number(t('Correction of the supply side', 'Correction côté alimentation'), FRACTION),
    r_extract: number(t('Correction of the extract side', 'Correction côté évacuation'), FRACTION),
    required_supply: optional(requiredSupply),
    required_extract: optional(requiredExtract),
  },
  unit: '',
  example: { args: ['C', 0.08, 0.18], value: 1.224138 },
  compute: ({ system, r_supply, r_extract, required_supply, required_extract }, step) =>
    zoneMultiplier(
      system,
      { supply: r_supply, extract: r_extract },
      { supply: required_supply, extract: required_extract },
      step,
    ),
});

const temperature = (en: string, fr: string, min: number, max: number) =>
  number(t(en, fr), { unit: '°C', min, max });

export const ETA_TEST = declare({
  id: 'ETA_TEST',
  help: t(
    'Thermal efficiency of a heat recovery unit, from its test at 25 °C and 5 °C',
    'Rendement thermique d’un récupérateur de chaleur, d’après son essai à 25 °C et 5 °C',
  ),
  clause: per('G.2', 'Eq. 236'),
  args: {
    t_11: temperature('Extract air', 'Air extrait', 23, 27),
    t_12: temperature('Exhaust air', 'Air rejeté', 3, 30),
    t_21: temperature('Outdoor air', 'Air neuf', 3, 7),
    t_22: temperature('Supply air', 'Air fourni', 3, 30),
    fans: optional(
      choice(
        t(
          'Air streams in which the two fans stand, if any',
          'Flux d’air où se trouvent les deux ventilateurs, s’il y en a',
        ),
        {
          'outdoor and extract': { fr: 'neuf et extrait', nl: 'buiten en afvoer' },
          'outdoor and exhaust': { fr: 'neuf et rejeté', nl: 'buiten en afblaas' },
          'supply and extract': { fr: 'fourni et extrait', nl: 'toevoer en afvoer' },
          'supply and exhaust': { fr: 'fourni et rejeté', nl: 'toevoer en afblaas' },
        },
      ),
    ),
    p_elec: optional(
      number(t('Electric power during the test', 'Puissance électrique pendant l’essai'), POSITIVE_WATTS),
    ),
    q_11: optional(number(t('Extract flow during the test', 'Débit extrait pendant l’essai'), FLOW)),
    q_22: optional(number(t('Supply flow during the test', 'Débit fourni pendant l’essai'), FLOW)),
  },
  unit: '',
  example: { args: [25, 9, 5, 23, 'supply and exhaust', 102, 300, 300], value: 0.85 },
  compute: ({ t_11, t_12, t_21, t_22, fans, p_elec, q_11, q_22 }, step) => {
    const temperatures = { extract: t_11, exhaust: t_12, outdoor: t_21, supply: t_22 };
    if (!fans && !p_elec) return testedEfficiency({ temperatures }, step);
    if (!fans || !p_elec || !q_11 || !q_22) throw new InputError('fans, p_elec, q_11 and q_22 go together.');
    return testedEfficiency(
      { temperatures, fans: { positions: fans, power: p_elec, extractFlow: q_11, supplyFlow: q_22 } },
      step,
    );
  },
});
