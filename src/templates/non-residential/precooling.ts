import { t } from '../../core/text';
import { PEN_R_PRECOOL_EVAP, PEN_R_PRECOOL_SOIL, PEN_THETA_ZONE } from '../../functions/be-pen/ventilation';
import { W_PRECOOL_EVAP, W_PRECOOL_SOIL } from '../../functions/be-per/precooling';
import { ENERGY } from '../../functions/measures';
import { pen } from '../../methods/be-pen/source';
import { enteredMultiplier, precoolingInputs } from '../dwelling/precooling';
import { call, type ColumnTerm, f, given, iff, is, MONTH, type Term } from '../kit';
import { countWhere, pick, sumWhere } from '../kit/by-number';
import { isYes } from '../kit/choices';
import { elseZero, flagged } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { Building } from './building';
import { type Context, isSet, monthlyOf, named } from './context';

const MULTIPLIER = named(
  'Pre-cooling multiplier',
  'Facteur de pré-refroidissement',
  'r_precool',
  '',
  pen('B.1', 'Eq. 402'),
);

export const PRECOOLING_ENERGY = {
  ...named(
    'Electricity for pre-cooling',
    'Électricité du pré-refroidissement',
    'W_precool',
    'kWh',
    pen('8.6'),
  ),
  decimals: 1,
};

/** Asks for each zone's pre-cooling. Its two results follow once the needs and the flows that they depend on are known. */
export function precooling(context: Context, { zones, parts, sizes }: Building) {
  const { sheets, networks, edition } = context;
  const {
    kind,
    when: bySoil,
    burial,
    takesEntered,
    water_flow,
    e_wt,
    phi_water,
  } = precoolingInputs(context, zones);
  const entered = enteredMultiplier(networks);
  const usesEntered = f`AND(NOT(${entered.isEmpty}),${isYes(takesEntered)})`;
  const { steps, system, number } = zones;
  const present = flagged(
    steps,
    t('Pre-cooled', 'Pré-refroidie'),
    f`OR(NOT(${is(kind, 'none')}),${usesEntered})`,
  );
  const evaporates = flagged(steps, t('By evaporation', 'Par évaporation'), is(kind, 'evaporative'));
  const air_flow = steps.calc({
    ...named('Hygienic flow', 'Débit hygiénique', 'V_hyg', 'm³/h'),
    formula: sumWhere(parts.zone, number, sizes.flow),
    decimals: 0,
  });
  const theta_i = steps.calc({
    ...named('Indoor temperature, if pre-cooled', 'Température intérieure, si pré-refroidie', 'θ_i,cool'),
    formula: call(PEN_THETA_ZONE, { uses: parts.use.all, groups: parts.zone.all, group: number, edition }),
    when: f`AND(${isSet(present)},${countWhere(parts.zone, number)}>0)`,
  });
  const zone = { month: MONTH, system, theta_i, edition };
  const monthly = monthlyOf(sheets.air, zones.list, t('Pre-cooling', 'Pré-refroidissement'));

  /** `without` is each part's cooling need with no pre-cooling. */
  function results(without: ColumnTerm) {
    const running = f`${sumWhere(parts.zone, number, without)}>0`;
    const own = monthly({
      ...MULTIPLIER,
      label: t('Pre-cooling multiplier while it runs', 'Facteur de pré-refroidissement en fonctionnement'),
      formula: iff(
        bySoil,
        call(PEN_R_PRECOOL_SOIL, { ...zone, e_wt, water_flow, air_flow, ...burial }),
        call(PEN_R_PRECOOL_EVAP, zone),
      ),
      when: f`AND(${given(theta_i)},${air_flow}>=1)`,
      otherwise: f`1`,
    });
    const multiplier = monthly({
      ...MULTIPLIER,
      formula: iff(usesEntered, entered, iff(f`OR(${bySoil},${running})`, own, f`1`)),
    });
    /** From each part's mean flow through it, and the zone's f_vent,cool. */
    const electricity = (flows: ColumnTerm, ventilated: Term): Term => {
      const mean = sumWhere(parts.zone, number, flows);
      const byZone = monthly({
        ...PRECOOLING_ENERGY,
        formula: iff(
          bySoil,
          call(W_PRECOOL_SOIL, {
            month: MONTH,
            phi_water: f`${ventilated}*${phi_water}`,
            air_flow: mean,
            ...burial,
          }),
          iff(running, call(W_PRECOOL_EVAP, { month: MONTH, air_flow: mean }), f`0`),
        ),
        ...elseZero(f`AND(${isSet(present)},${mean}>=1)`),
        total: true,
      });
      return networks.calc({
        ...PRECOOLING_ENERGY,
        formula: byZone.total,
        year: true,
        link: LINKS.precoolingEnergyMonths,
        enteredInstead: { accepts: { ...ENERGY, unit: 'kWh' }, name: 'W_precool_entered' },
      });
    };
    return { ofPart: pick(multiplier, parts.zone), electricity };
  }
  return { present: pick(present, parts.zone), evaporates: isSet(pick(evaporates, parts.zone)), results };
}

export type Precooling = ReturnType<typeof precooling>;
