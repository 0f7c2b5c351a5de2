import { t } from '../../core/text';
import { PEN_ETA_CIRC_REF, PEN_P_PUMP_CIRC_REF } from '../../functions/be-pen/reference';
import { PEN_PARAMETER } from '../../functions/be-pen/uses';
import { WATTS } from '../../functions/be-per/shared-arguments';
import { POSITIVE_FRACTION } from '../../functions/measures';
import { REFERENCE } from '../../methods/be-pen/reference';
import { pen } from '../../methods/be-pen/source';
import { call, cases, f, type Form, iff, join, MONTH, type Term } from '../kit';
import { pick } from '../kit/by-number';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { LINKS } from '../specifications/links';
import type { Building } from './building';
import { type Context, isSet, monthlyOf, named, oneOrZero, YEARLY } from './context';
import { type Energy, ENERGY_USES } from './energy';
import { referenceNeeds } from './reference-needs';
import type { Systems } from './systems';

const KINDS = {
  bath: t('baths', 'bains'),
  sink: t('sinks', 'éviers'),
  other: t('other taps', 'autres puisages'),
};

/** The reference's primary energy for hot water, and the power of its loop's pump. */
function referenceWater(
  { sheets, networks }: Context,
  { parts }: Building,
  { taps, water }: Systems,
  figures: Form,
) {
  const { present, ranges, diameters, q_out, drawn } = water.circulation;
  const form = sheets.pipes.form();
  const shared = form.input({
    ...named('The loop also serves a dwelling', 'La boucle dessert aussi un logement'),
    clause: pen('C.2.10'),
    accepts: NO_BY_DEFAULT.accepts,
    default: 'no',
    when: present,
  });
  const table = sheets.reference.table(taps.list, { title: t('Hot water', 'Eau chaude') });
  const justifies = table.calc({
    ...oneOrZero('Its function justifies a loop', 'Sa fonction justifie une boucle', 'C.2.10'),
    formula: call(PEN_PARAMETER, { use: pick(parts.use, taps.part), parameter: 'loop_ref' }),
  });
  const earned = figures.calc({
    ...oneOrZero('The reference may have a loop', 'La référence peut avoir une boucle', 'C.2.10'),
    formula: f`IF(OR(${isYes(shared)},SUMPRODUCT(${justifies.all},${water.onLoop.all})>0),1,0)`,
  });
  const counts = f`AND(${present},${isSet(earned)})`;
  const loop = { lengths: ranges.lengths, diameters, locations: ranges.locations };
  networks.section(t('The loop of the reference', 'La boucle de la référence'));
  const efficiency = networks.calc({
    ...named('Efficiency of the reference’s loop', 'Rendement de la boucle de référence', 'η_circ,ref'),
    link: LINKS.referenceCirculationMonths,
    formula: iff(counts, call(PEN_ETA_CIRC_REF, { month: MONTH, q_out, ...loop }), f`1`),
    enteredInstead: { accepts: POSITIVE_FRACTION, name: 'Eta_circ_ref_entered' },
  });
  const pump = form.calc({
    ...named(
      'Pump of the reference’s loop',
      'Circulateur de la boucle de la référence',
      'P_pump,water,ref',
      'W',
      pen('C.3.2.2'),
    ),
    name: 'P_pump_water_ref',
    link: LINKS.referenceWaterPump,
    formula: iff(
      f`AND(${counts},${q_out.year}>0)`,
      f`${call(PEN_P_PUMP_CIRC_REF, loop)}*${drawn.year}/${q_out.year}`,
      f`0`,
    ),
    enteredInstead: { accepts: WATTS },
  });
  const byKind = (en: string, fr: string, clause: string, values: Record<keyof typeof KINDS, number>) => {
    const constant = (kind: keyof typeof KINDS) =>
      figures.constant({
        label: t(`${en}, ${KINDS[kind].en}`, `${fr}, ${KINDS[kind].fr}`),
        clause: pen(clause),
        value: values[kind],
      });
    return table.calc({
      ...named(en, fr, '', '', pen(clause)),
      formula: cases(taps.kind, { bath: constant('bath'), sink: constant('sink'), other: constant('other') }),
      decimals: 2,
    });
  };
  const primary = byKind(
    'Primary energy for each MJ of hot water',
    'Énergie primaire par MJ d’eau chaude',
    'C.5.3',
    REFERENCE.primary,
  );
  const raised = byKind(
    'Factor on the loop’s efficiency',
    'Facteur sur le rendement de la boucle',
    'C.2.10',
    REFERENCE.loop,
  );
  const looped = f`IF(AND(${isSet(water.onLoop)},${efficiency}<1),${raised}*${efficiency},1)`;
  const energy = monthlyOf(
    sheets.reference,
    taps.list,
  )({
    ...ENERGY_USES.water,
    label: t('Primary energy for hot water', 'Énergie primaire de l’eau chaude'),
    symbol: 'E_p,water,ref',
    clause: pen('C.5.3', 'Eq. 419'),
    formula: f`${primary}*${water.net}/(${water.r_water}*${looped})`,
    ...YEARLY,
  });
  return { energy: energy.total, pump };
}

/** The yearly primary energy of the reference of annex C. */
export function referenceEnergy(
  context: Context,
  building: Building,
  systems: Systems,
  { drawn, ofGenerators }: Energy,
): Term {
  const { sheets, months, length, kWh, walloon: when } = context;
  const figures = sheets.reference.form();
  const needs = referenceNeeds(context, building, systems, figures);
  const water = referenceWater(context, building, systems, figures);
  const figure = (en: string, fr: string, clause: string, value: number) =>
    figures.constant({ ...named(en, fr, '', '', pen(clause)), value });
  const heat = figure(
    'Primary energy for each MJ of heat',
    'Énergie primaire par MJ de chaleur',
    'C.5.2',
    REFERENCE.primary.heating,
  );
  const cold = figure(
    'Primary energy for each MJ of cold',
    'Énergie primaire par MJ de froid',
    'C.5.2',
    REFERENCE.primary.cooling,
  );
  const running = figure(
    'Share of the time that a heating pump runs',
    'Fraction du temps où tourne un circulateur de chauffage',
    'C.3.2',
    REFERENCE.pumpTime,
  );
  months.section(t('Primary energy of the reference', 'Énergie primaire de la référence'));
  const pumps = months.calc({
    ...named(
      'Electricity of the pumps',
      'Électricité des circulateurs',
      'W_dis,ref',
      'kWh',
      pen('C.3.2', 'Eq. 369'),
    ),
    formula: f`(${running}*${systems.pumps.reference}+${water.pump})*${length}/${kWh}`,
    decimals: 1,
    year: true,
    when,
  });
  const row = (use: keyof typeof ENERGY_USES, clause: string, formula: Term) =>
    months.calc({
      ...ENERGY_USES[use],
      symbol: `E_p,${use},ref`,
      clause: pen(clause),
      name: `E_ref_${use}`,
      formula,
      when,
    });
  const rows = [
    row('heat', 'C.5.2', f`${heat}*(${needs.heating.total}+${needs.humidity.total})`),
    row('cool', 'C.5.2', f`${cold}*${needs.cooling.total}`),
    row('water', 'C.5.3', water.energy),
    row('aux', 'C.5.4', drawn(f`(${needs.fans.total}+${pumps}+${ofGenerators})`)),
    row('light', 'C.5.5', drawn(needs.light.total)),
  ];
  return months.calc({
    ...named('Total of the reference', 'Total de la référence', 'E_ref', 'MJ', pen('C.5.1', 'Eq. 256')),
    formula: join(rows, '+'),
    year: true,
    when,
  }).year;
}
