import { t } from '../../core/text';
import type { Link } from '../kit';

const BRUSSELS: Link['rule'] = {
  short: t('Brussels rule', 'règle bruxelloise'),
  notice: t(
    'A Brussels rule is used in this Walloon calculation (cells marked ⇄). The Walloon text leaves the point to its own Minister’s rules, which may differ.',
    'Une règle bruxelloise est utilisée dans ce calcul wallon (cellules marquées ⇄). Le texte wallon renvoie aux règles de son propre Ministre, qui peuvent différer.',
  ),
};

const CERTIFICATION: Link['rule'] = {
  short: t('certification rule', 'règle de certification'),
  notice: t(
    'A rule for certifying existing dwellings is used in this calculation for a permit (cells marked ⇄).',
    'Une règle de certification des logements existants est utilisée dans ce calcul pour un permis (cellules marquées ⇄).',
  ),
};

const brussels = (name: string): Link => ({ name, rule: BRUSSELS });
const certification = (name: string): Link => ({ name, rule: CERTIFICATION });

/** The results that the Walloon templates take. The template that gives one defines its name from here. */
export const LINKS = {
  etaTest: brussels('Bru_eta_test'),
  precoolingMonths: brussels('Bru_r_precool_months'),
  precoolingEnergy: brussels('Bru_W_precool'),
  precoolingEnergyMonths: brussels('Bru_W_precool_months'),
  districtFactor: brussels('Bru_f_p_dh'),
  districtEfficiency: brussels('Bru_eta_dh'),
  heatingSystem: brussels('Bru_eta_sys_heat'),
  heatingSystemMonths: brussels('Bru_eta_sys_heat_months'),
  circulation: brussels('Bru_eta_water_circ'),
  circulationMonths: brussels('Bru_eta_water_circ_months'),
  heatingGeneration: brussels('Bru_eta_gen_heat'),
  waterGeneration: brussels('Bru_eta_gen_water'),
  generationMonths: brussels('Bru_eta_gen_combi_months'),
  referenceCirculation: brussels('Bru_eta_circ_ref'),
  referenceCirculationMonths: brussels('Bru_eta_circ_ref_months'),
  referenceHeatingPump: brussels('Bru_P_pump_heat_ref'),
  referenceWaterPump: brussels('Bru_P_pump_water_ref'),
  opaqueU: certification('Cert_U_opaque'),
  windowU: certification('Cert_U_windows'),
};
