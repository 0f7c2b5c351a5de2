import { t, type Text } from '../../../core/text';
import { YES_NO } from '../../../functions/arguments';
import {
  BRU_E_TUBE,
  BRU_R_PRECOOL,
  BRU_W_PRECOOL,
  BRU_W_RUNNING,
} from '../../../functions/be-brussels/earth-tubes';
import { THETA_E } from '../../../functions/be-per/climate';
import { THETA_SOIL } from '../../../functions/be-per/precooling';
import type { Tubes } from '../../../methods/be-brussels/earth-tubes';
import { tubes } from '../../../methods/be-brussels/source';
import { pen } from '../../../methods/be-per/source';
import { call, f, type Form, iff, is, maybe, MONTH, template } from '../../kit';
import { LINKS } from '../links';
import { asked, NOT_A_BRUSSELS_RESULT, offer, projectName, UNIT_KINDS, type UnitKind } from '../shared';

export interface TubeData extends Tubes {
  name: Text;
  kind: UnitKind;
  depth: number;
  indoor?: number;
  timeFraction?: number;
}

const HOUSE: TubeData = {
  name: t('One tube for a house', 'Un tube pour une maison'),
  kind: 'dwelling',
  flow: 250,
  diameter: 0.2,
  length: 40,
  count: 1,
  wall: 0.005,
  conductivity: 0.2,
  depth: 2,
};

const OFFICE: TubeData = {
  name: t('Six tubes for an office', 'Six tubes pour des bureaux'),
  kind: 'non-residential',
  flow: 3000,
  diameter: 0.3,
  length: 50,
  count: 6,
  wall: 0.01,
  conductivity: 0.4,
  spacing: 0.7,
  depth: 2.5,
  indoor: 25,
  timeFraction: 0.3,
};

const SHEET = {
  name: t('Earth tubes', 'Puits canadien'),
  intro: t(
    'Buried tubes that cool the fresh air of one ventilation zone in summer.',
    'Tubes enterrés qui rafraîchissent en été l’air neuf d’une zone de ventilation.',
  ),
};

const MONTHS_SHEET = {
  name: t('Pre-cooling', 'Pré-refroidissement'),
  intro: t(
    'The multiplier raises the heat transfer by ventilation in the balance of cooling; at 1 the tubes have no effect. The fan’s energy takes the friction factor as printed, which in turbulent flow is a quarter of Darcy’s.',
    'Le facteur majore le transfert thermique par ventilation dans le bilan de refroidissement ; à 1, les tubes sont sans effet. L’énergie du ventilateur suit le facteur de friction tel qu’imprimé, qui vaut en régime turbulent le quart de celui de Darcy.',
  ),
};

function zone(form: Form, data?: TubeData) {
  form.section(t('Ventilation zone', 'Zone de ventilation'));
  const kind = form.input({
    label: t('Kind of unit', 'Type d’unité'),
    name: 'Unit_kind',
    accepts: { choices: UNIT_KINDS },
    default: 'dwelling',
    value: data?.kind,
  });
  const flow = form.input({
    ...asked(BRU_E_TUBE.args.flow),
    symbol: 'V_hyg',
    clause: tubes('2.1'),
    name: 'Tube_flow',
    value: data?.flow,
  });
  const whole = form.input({
    label: t(
      'All the zone’s hygienic flow goes through the tubes',
      'Tout le débit hygiénique de la zone passe par les tubes',
    ),
    clause: tubes('1'),
    name: 'Whole_flow',
    accepts: { choices: YES_NO },
    default: 'yes',
  });
  const when = is(kind, 'non-residential');
  const indoor = form.input({
    label: t('Indoor temperature for cooling', 'Température intérieure pour le refroidissement'),
    symbol: 'θ_i,cool',
    clause: tubes('3.1'),
    name: 'Tube_theta_i',
    accepts: BRU_R_PRECOOL.args.theta_i,
    when,
    value: data?.indoor,
  });
  const fraction = form.input({
    ...asked(BRU_W_PRECOOL.args.f_vent),
    symbol: 'f_vent,cool',
    clause: tubes('3.2'),
    name: 'Tube_f_vent',
    when,
    value: data?.timeFraction,
  });
  const supply = form.input({
    label: t('Supply of fresh air', 'Alimentation en air neuf'),
    clause: pen('5', 'Table 45'),
    name: 'Tube_supply',
    accepts: BRU_R_PRECOOL.args.supply,
    default: 'mechanical',
    when,
  });
  return { supply, flow, whole: is(whole, 'yes'), nonResidential: when, indoor, fraction };
}

function geometry(form: Form, data?: TubeData) {
  form.section(t('Tubes', 'Tubes'));
  const clause = tubes('2.1');
  const { args } = BRU_E_TUBE;
  const ask = (key: 'diameter' | 'length' | 'wall' | 'conductivity', symbol: string) =>
    form.input({ ...asked(args[key]), symbol, clause, name: `Tube_${key}`, value: data?.[key] });
  const shape = { diameter: ask('diameter', 'D_tube'), length: ask('length', 'L_tube') };
  const material = { wall: ask('wall', 't_tube'), conductivity: ask('conductivity', 'λ_tube') };
  const count = form.input({
    ...asked(args.count),
    symbol: 'n_tube',
    clause,
    decimals: 0,
    name: 'Tube_count',
    default: 1,
    value: data?.count,
  });
  const spacing = form.input({
    ...asked(args.spacing),
    symbol: 'p_tube',
    clause,
    name: 'Tube_spacing',
    when: f`${count}>1`,
    value: data?.spacing,
  });
  const depth = form.input({
    ...asked(BRU_R_PRECOOL.args.depth),
    clause,
    name: 'Tube_depth',
    value: data?.depth,
  });
  return { shape: { ...shape, count }, material: { ...material, spacing: maybe(spacing) }, depth };
}

export const earthTube = template<TubeData>({
  id: 'earth-tube',
  title: t('Earth-to-air tubes', 'Échangeur sol-air'),
  description: t(
    'Monthly pre-cooling factor and fan energy of buried air tubes, by the Brussels specifications.',
    'Facteur mensuel de pré-refroidissement et énergie du ventilateur d’un puits canadien, selon les spécifications bruxelloises.',
  ),
  country: 'be',
  job: 'systems',
  examples: { house: { title: HOUSE.name, data: HOUSE }, office: { title: OFFICE.name, data: OFFICE } },

  build(book, summary, data) {
    const form = book.sheet(SHEET).form();
    projectName(form, summary, data?.name);
    const { flow, whole, nonResidential, indoor, fraction, supply } = zone(form, data);
    const { shape, material, depth } = geometry(form, data);
    const { label } = asked(BRU_R_PRECOOL.args.e_tube);
    const effectiveness = form.calc({
      label,
      symbol: 'e_tube',
      name: 'Bru_e_tube',
      result: true,
      formula: call(BRU_E_TUBE, { flow, ...shape, ...material }),
    });

    const months = book.sheet(MONTHS_SHEET).months();
    const soil = { month: MONTH, depth };
    const airLabel = t('Outdoor temperature', 'Température extérieure');
    const soilLabel = t('Soil temperature', 'Température du sol');
    const air = months.calc({ label: airLabel, symbol: 'θ_e', formula: call(THETA_E, { month: MONTH }) });
    const ground = months.calc({ label: soilLabel, symbol: 'θ_soil', formula: call(THETA_SOIL, soil) });
    months.calc({
      label: t('Share of the month in use', 'Part du mois en fonctionnement'),
      symbol: 'w_soil/air',
      decimals: 1,
      formula: call(BRU_W_RUNNING, soil),
    });
    const cooled = { ...soil, e_tube: effectiveness };
    const factor = months.calc({
      label: t('Multiplier for pre-cooling', 'Facteur de pré-refroidissement'),
      symbol: 'r_precool',
      result: true,
      formula: iff(
        whole,
        iff(
          nonResidential,
          call(BRU_R_PRECOOL, { ...cooled, theta_i: indoor, supply }),
          call(BRU_R_PRECOOL, cooled),
        ),
        f`1`,
      ),
    });
    offer(book, LINKS.precoolingMonths, factor.months);
    const fanLabel = t('Fan electricity for the tubes', 'Électricité du ventilateur pour les tubes');
    const fan = {
      label: fanLabel,
      symbol: 'W_precool',
      unit: 'kWh',
      decimals: 2,
      clause: BRU_W_PRECOOL.clause,
    };
    const energy = months.calc({
      ...fan,
      name: LINKS.precoolingEnergy.name,
      result: true,
      formula: call(BRU_W_PRECOOL, { ...soil, flow, ...shape, f_vent: maybe(fraction) }),
    });

    const { results, sheet } = summary;
    results.result({ label, symbol: 'e_tube', clause: BRU_E_TUBE.clause, value: effectiveness });
    results.result({
      label: t(
        'Highest monthly multiplier for pre-cooling',
        'Facteur mensuel de pré-refroidissement le plus élevé',
      ),
      symbol: 'r_precool',
      clause: BRU_R_PRECOOL.clause,
      value: f`MAX(${factor.months})`,
    });
    results.result({
      ...fan,
      label: t('Yearly fan electricity for the tubes', 'Électricité annuelle du ventilateur pour les tubes'),
      value: energy.year,
    });
    results.note(NOT_A_BRUSSELS_RESULT);
    sheet.chart({
      title: t('Temperatures of the air and the soil, °C', 'Températures de l’air et du sol, °C'),
      categories: months.headings,
      series: [
        { name: airLabel, values: air.months, kind: 'line' },
        // As a line it would lie at 0 °C until the depth is given.
        { name: soilLabel, values: ground.months, kind: 'column' },
      ],
    });
  },
});
