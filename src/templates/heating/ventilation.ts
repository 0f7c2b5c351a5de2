import { t } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { FLOW } from '../../functions/be-per/shared-arguments';
import { HV_INF, R_PREH, V_HYG } from '../../functions/be-per/ventilation';
import { HEAT_TRANSFER } from '../../functions/measures';
import { per } from '../../methods/be-per/source';
import {
  AIR_CAPACITY,
  DEFAULT_MULTIPLIER,
  DEFAULT_REDUCTION,
  DEFAULT_V50,
} from '../../methods/be-per/ventilation';
import { call, f, type Form, is, type Term } from '../kit';
import { LINKS } from '../specifications/links';

export interface VentilationData {
  v50?: number;
  multiplier?: number;
  recovery?: { flowIn: number; flowOut: number; efficiency: number; selfRegulating: boolean };
}

export const VENTILATION_SHEET = {
  name: t('Ventilation', 'Ventilation'),
  intro: t(
    'Leave a cell empty to use the default of the text. The defaults are severe: measurements lower the need.',
    'Laissez une cellule vide pour utiliser la valeur par défaut du texte. Ces valeurs sont sévères : des mesures réduisent les besoins.',
  ),
};

export const leakage = (form: Form, value?: number) =>
  form.input({
    label: t('Leakage at 50 Pa, per m² of envelope', 'Débit de fuite à 50 Pa, par m² d’enveloppe'),
    symbol: 'v_50',
    clause: per('7.8.4'),
    name: 'V_50',
    accepts: HV_INF.args.v50,
    default: DEFAULT_V50,
    value,
  });

export const airCapacity = (form: Form): Term =>
  form.constant({
    label: t('Heat capacity of air', 'Capacité thermique de l’air'),
    symbol: 'ρ·c',
    unit: 'Wh/(m³·K)',
    clause: per('7.8.5', 'Eq. 39'),
    value: AIR_CAPACITY,
  });

function preheating(form: Form, recovery: VentilationData['recovery']): Term {
  const clause = per('B.2');
  form.section(t('Heat recovery', 'Récupération de chaleur'));
  const present = form.input({
    label: t('Has a heat recovery unit', 'Récupérateur de chaleur présent'),
    clause,
    name: 'Heat_recovery',
    accepts: { choices: YES_NO },
    default: 'no',
    value: recovery && true,
  });
  const when = is(present, 'yes');
  const flowIn = form.input({
    label: R_PREH.args.flows_in.help,
    symbol: 'V_in',
    clause,
    accepts: FLOW,
    when,
    value: recovery?.flowIn,
  });
  const flowOut = form.input({
    label: R_PREH.args.flows_out.help,
    symbol: 'V_out',
    clause,
    accepts: FLOW,
    when,
    value: recovery?.flowOut,
  });
  const efficiency = form.input({
    label: t('Tested efficiency', 'Rendement d’essai'),
    symbol: 'η_test',
    clause: per('annex G'),
    name: 'Eta_test',
    link: LINKS.etaTest,
    accepts: R_PREH.args.eta_test,
    when,
    value: recovery?.efficiency,
  });
  const selfRegulating = form.input({
    label: R_PREH.args.self_regulating.help,
    clause,
    accepts: R_PREH.args.self_regulating,
    default: 'no',
    when,
    value: recovery?.selfRegulating,
  });
  return form.calc({
    label: t('Reduction for preheating', 'Réduction pour préchauffage'),
    symbol: 'r_preh',
    formula: call(R_PREH, {
      flows_in: flowIn,
      flows_out: flowOut,
      eta_test: efficiency,
      self_regulating: selfRegulating,
    }),
    when,
    otherwise: f`1`,
  });
}

export function ventilation(
  form: Form,
  { volume, lossArea }: Record<'volume' | 'lossArea', Term>,
  data?: VentilationData,
) {
  form.section(t('Infiltration', 'Infiltration'));
  const v50 = leakage(form, data?.v50);
  const infiltration = form.calc({
    label: t('Heat transfer by infiltration', 'Transfert thermique par infiltration'),
    symbol: 'H_V,in/exfilt',
    formula: call(HV_INF, { loss_area: lossArea, v50 }),
  });

  form.section(t('Hygienic ventilation', 'Ventilation hygiénique'));
  const m = form.input({
    label: t('Multiplier for the quality of the system', 'Facteur de qualité d’exécution'),
    symbol: 'm',
    clause: per('7.8.6'),
    name: 'M_heat',
    accepts: V_HYG.args.m,
    default: DEFAULT_MULTIPLIER,
    value: data?.multiplier,
  });
  const reduction = form.input({
    label: t('Reduction for demand control', 'Réduction pour ventilation à la demande'),
    symbol: 'f_reduc',
    clause: per('7.8.6'),
    name: 'F_reduc_heat',
    accepts: V_HYG.args.f_reduc,
    default: DEFAULT_REDUCTION,
  });
  const flow = form.calc({
    label: t('Hygienic flow', 'Débit hygiénique'),
    symbol: 'V_hyg',
    formula: call(V_HYG, { volume, m, f_reduc: reduction }),
  });
  const preheated = preheating(form, data?.recovery);

  form.section(t('Heat transfer', 'Transfert thermique'));
  const clause = per('7.8.5', 'Eq. 39');
  const air = airCapacity(form);
  const hygienic = form.calc({
    label: t('Heat transfer by hygienic ventilation', 'Transfert thermique par ventilation hygiénique'),
    symbol: 'H_V,hyg',
    unit: 'W/K',
    clause,
    formula: f`${air}*${preheated}*${flow}`,
  });
  return form.calc({
    label: t('Heat transfer by ventilation', 'Transfert thermique par ventilation'),
    symbol: 'H_V',
    clause: per('7.8.2', 'Eq. 29'),
    name: 'H_V',
    formula: f`${infiltration}+${hygienic}`,
    enteredInstead: { accepts: HEAT_TRANSFER },
    result: true,
  });
}
