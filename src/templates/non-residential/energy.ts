import type { Citation } from '../../core/citation';
import { t } from '../../core/text';
import { pen } from '../../methods/be-pen/source';
import { ELECTRONICS_POWER } from '../../methods/be-per/auxiliaries';
import { GROSS_WATER } from '../dwelling/hot-water';
import { f, join, type MonthlyRow, type Term } from '../kit';
import { elseZero } from '../kit/columns';
import { FANS, NET_COOLING, NET_HEATING } from './captions';
import { FINAL_COOLING } from './cold';
import { type Context, named } from './context';
import { GROSS_COOLING, GROSS_HEATING } from './emitters';
import { HUMIDIFICATION, NET_WATER } from './hot-water';
import { LIGHTING } from './lighting';
import { PRECOOLING_ENERGY } from './precooling';
import type { Systems } from './systems';

const primary = (en: string, fr: string, use: string, clause: string) =>
  named(en, fr, `E_p,${use}`, 'MJ', pen(clause));

/** The terms of Eq. 145. */
export const ENERGY_USES = {
  heat: primary('Heating and humidifying', 'Chauffage et humidification', 'heat', '10.3'),
  cool: primary('Cooling', 'Refroidissement', 'cool', '10.3'),
  water: primary('Hot water', 'Eau chaude', 'water', '10.4'),
  aux: primary(
    'Fans, pumps and other auxiliaries',
    'Ventilateurs, circulateurs et autres auxiliaires',
    'aux',
    '10.5',
  ),
  light: primary('Lighting', 'Éclairage', 'light', '10.6'),
  pv: primary('Saved by photovoltaics', 'Économie du photovoltaïque', 'pv', '10.2'),
  cogen: primary('Saved by cogeneration', 'Économie de la cogénération', 'cogen', '10.7'),
};

export const CHARACTERISTIC = named(
  'Characteristic primary energy',
  'Consommation caractéristique d’énergie primaire',
  'E_char',
  'MJ',
  pen('10.2', 'Eq. 145'),
);

function heatAndCold({ months }: Context, { needs, humid, water, gross, generated, cold }: Systems) {
  const row = (caption: ReturnType<typeof named>, name: string, formula: Term) =>
    months.calc({ ...caption, name, formula });
  months.section(t('Net needs', 'Besoins nets'));
  const net = {
    heating: row(NET_HEATING, 'Q_heat_net', needs.heating.total),
    cooling: row(NET_COOLING, 'Q_cool_net', needs.cooling.total),
  };
  row(HUMIDIFICATION, 'Q_hum_net', humid.need.total);
  row(NET_WATER, 'Q_water_net', water.net.total);
  months.section(t('Gross needs and final energy', 'Besoins bruts et énergie finale'));
  row(GROSS_HEATING, 'Q_heat_gross', gross.heating.total);
  row(GROSS_COOLING, 'Q_cool_gross', gross.cooling.total);
  row(GROSS_WATER, 'Q_water_gross', water.gross.total);
  row(
    named(
      'Final energy for heating and humidifying',
      'Énergie finale de chauffage et d’humidification',
      'Q_heat,final',
      'MJ',
      pen('7.2.1'),
    ),
    'Q_heat_final',
    f`${generated.final.heating.total}-${cold.byHeat.final}`,
  );
  row(FINAL_COOLING, 'Q_cool_final', cold.final);
  row(
    named('Final energy for hot water', 'Énergie finale d’eau chaude', 'Q_water,final', 'MJ', pen('7.6')),
    'Q_water_final',
    generated.final.water.total,
  );
  return net;
}

function electricity({ months, figures, walloon, length, kWh }: Context, systems: Systems) {
  const { needs, generated, pumps, water } = systems;
  const shown = { decimals: 1, year: true };
  const row = (
    en: string,
    fr: string,
    symbol: string,
    clause: Citation,
    formula: Term,
    more: { name?: string; when?: Term } = {},
  ) => months.calc({ ...named(en, fr, symbol, 'kWh', clause), ...shown, formula, ...more });
  const notInAnnexX = elseZero(walloon);
  const standby = figures.constant({
    ...named(
      'Electronics of one cold generator',
      'Électronique d’un générateur de froid',
      'P_electr',
      'W',
      pen('8.3.2.4'),
    ),
    value: ELECTRONICS_POWER,
  });
  months.section(t('Electricity', 'Électricité'));
  const fans = months.calc({ ...FANS, ...shown, name: 'W_fans', formula: needs.fans.total });
  const distribution = row(
    'Pumps for heat, cold and the loop',
    'Circulateurs de chaleur, de froid et de la boucle',
    'W_dis',
    pen('8.2', 'Eq. 315'),
    f`${pumps.electricity}+${water.loopPump}*${length}/${kWh}`,
    { ...notInAnnexX, name: 'W_pumps' },
  );
  const flat = pumps.flat();
  const ofGenerators = row(
    'Valves, fans and electronics of heat generators',
    'Vannes, ventilateurs et électronique des générateurs de chaleur',
    'W_gen',
    pen('8.5.2'),
    f`${generated.valves}+${generated.electronics}`,
    notInAnnexX,
  );
  const others = [
    row(
      'Cooling towers of heat generators',
      'Tours des générateurs de chaleur',
      'W_ct,gen',
      pen('8.5.2.3', 'Eq. 341'),
      systems.heat.towers,
    ),
    row(
      'Condensers, absorption and free-chilling',
      'Condenseurs, absorption et free-chilling',
      'W_cool',
      pen('8.3'),
      systems.cold.auxiliary,
      { name: 'W_aux_cool' },
    ),
    row(
      'Electronics of cold generators',
      'Électronique des générateurs de froid',
      'W_electr',
      pen('8.3.2.4', 'Eq. 334'),
      f`${systems.chillers}*${standby}*${length}/${kWh}`,
      notInAnnexX,
    ),
    months.calc({ ...PRECOOLING_ENERGY, name: 'W_precool', formula: needs.precooling }),
    // Annex X takes them off the solar contribution (§7.2.1), which comes to the same primary energy.
    row('Collector pumps', 'Pompes des capteurs', 'W_as', pen('10.5'), systems.solarPumps),
  ];
  return {
    ofGenerators,
    aux: row(
      'All auxiliaries',
      'Tous les auxiliaires',
      'W_aux',
      pen('10.5', 'Eq. 397'),
      join([fans, distribution, flat.heating, flat.cooling, ofGenerators, ...others], '+'),
      { name: 'W_aux' },
    ),
    light: months.calc({
      ...LIGHTING,
      ...shown,
      name: 'W_light',
      formula: systems.loads.lighting.energy.total,
    }),
    pv: row(
      'Made by photovoltaics',
      'Produite par le photovoltaïque',
      'W_pv',
      pen('10.2'),
      systems.photovoltaics,
      { name: 'W_pv' },
    ),
    cogen: row(
      'Made by cogeneration',
      'Produite par la cogénération',
      'W_cogen',
      pen('A.4', 'Eq. 168'),
      generated.cogenerated,
      { name: 'W_cogen' },
    ),
  };
}

/** The unit's needs, electricity and primary energy, by use and by month. */
export function energy(context: Context, systems: Systems) {
  const { months, kWh } = context;
  const { heat, cold, factors } = systems;
  const net = heatAndCold(context, systems);
  const electric = electricity(context, systems);
  const drawn = (kilowattHours: Term) => f`${factors.electricity}*${kWh}*${kilowattHours}`;
  months.section(t('Primary energy', 'Énergie primaire'));
  const row = (use: keyof typeof ENERGY_USES, formula: Term): MonthlyRow =>
    months.calc({ ...ENERGY_USES[use], name: `E_p_${use}`, formula });
  const used = {
    heat: row('heat', f`${heat.heating}-${cold.byHeat.primary}`),
    cool: row('cool', cold.primary),
    water: row('water', heat.water),
    aux: row('aux', f`${drawn(electric.aux)}+${heat.pilots}`),
    light: row('light', drawn(electric.light)),
  };
  const saved = { pv: row('pv', drawn(electric.pv)), cogen: row('cogen', drawn(electric.cogen)) };
  const total = months.calc({
    ...CHARACTERISTIC,
    name: 'E_char',
    formula: join([join(Object.values(used), '+'), saved.pv, saved.cogen], '-'),
    result: true,
  });
  return { net, byUse: { ...used, ...saved }, total, drawn, ofGenerators: electric.ofGenerators };
}

export type Energy = ReturnType<typeof energy>;
