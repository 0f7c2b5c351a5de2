import { t, type Text } from '../../core/text';
import { FLOW } from '../../functions/be-per/shared-arguments';
import { R_PREH } from '../../functions/be-per/ventilation';
import type { Balance } from '../../methods/be-per/balances';
import type { Bypass } from '../../methods/be-per/heat-recovery';
import { per } from '../../methods/be-per/source';
import { call, type ColumnTerm, f, is, type List, type Term } from '../kit';
import { countWhere, firstTable, type Named, pick, reference } from '../kit/by-number';
import { YES_OR_NO } from '../kit/choices';
import { asker, elseZero, numbered } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { SharedContext } from './context';
import type { Zones } from './zones';

export interface AirUnitData extends Named {
  zone?: Text;
  flowIn?: number;
  flowOut?: number;
  efficiency?: number;
  testFlow?: number;
  selfRegulating?: boolean;
  bypass?: Bypass;
}

const TITLE = t(
  'Air handlers and fans: for heat recovery, and for fan methods 2 and 3',
  'Groupes et ventilateurs : pour la récupération de chaleur et les méthodes 2 et 3',
);

/** The air handlers, and each zone's reduction for heat recovery. */
export function airUnits<Item extends AirUnitData>(
  { sheets }: SharedContext,
  list: List<Item>,
  zones: Pick<Zones, 'names' | 'number' | 'system'> & { steps: Pick<Zones['steps'], 'calc'> },
  title = TITLE,
) {
  const table = firstTable(sheets.ventilation, list, t('Air handler or fan', 'Groupe ou ventilateur'), title);
  const [ask, { args }] = [asker<AirUnitData>(table), R_PREH];
  const chosen = reference(table, {
    label: t('Zone (the first if empty)', 'Zone (la première si vide)'),
    to: zones,
    value: (item) => item.zone,
  });
  const system = { ...pick(zones.system, chosen), choices: zones.system.choices };
  const balanced = is(system, 'D');
  const flowIn = ask('flowIn', {
    label: args.flows_in.help,
    symbol: 'V_in',
    clause: per('B.2'),
    accepts: args.flows_in,
    when: balanced,
  });
  const flowOut = ask('flowOut', {
    label: args.flows_out.help,
    symbol: 'V_out',
    accepts: args.flows_out,
    when: balanced,
  });
  const tested = ask('efficiency', {
    label: t('Heat recovery efficiency', 'Rendement du récupérateur'),
    symbol: 'η_test',
    clause: per('annex G'),
    name: 'Eta_test',
    link: LINKS.etaTest,
    accepts: args.eta_test,
    optional: true,
    when: balanced,
  });
  const when = f`AND(${balanced},N(${tested})>0)`;
  const testFlow = ask('testFlow', {
    label: t('Flow in its test, if known', 'Débit de son essai, si connu'),
    symbol: 'q_v,test',
    accepts: FLOW,
    optional: true,
    when,
  });
  const selfRegulating = ask('selfRegulating', {
    ...YES_OR_NO,
    label: t('Both flows self-regulating, within 5 %', 'Deux débits autorégulés, à 5 % près'),
    when,
  });
  const bypass = ask('bypass', { label: t('Summer bypass', 'By-pass d’été'), accepts: args.bypass, when });
  table.refuse(
    f`AND(N(${tested})>0,NOT(${balanced}))`,
    t('heat recovery needs system D', 'la récupération de chaleur demande un système D'),
  );
  table.refuse(
    f`AND(${when},${testFlow}<>"",MAX(${flowIn},${flowOut})>N(${testFlow}))`,
    t(
      'η_test holds only up to the flow of its test (PER §B.2)',
      'η_test ne vaut que jusqu’au débit de son essai (PER §B.2)',
    ),
  );

  const steps = sheets.air.table(list, { title: t('Air handlers and fans', 'Groupes et ventilateurs') });
  const zone = numbered(steps, t('Zone no.', 'N° de zone'), chosen);
  const place = steps.calc({
    label: t('Zone no. for heat recovery; 0 if none', 'N° de zone pour la récupération ; 0 sinon'),
    formula: zone,
    decimals: 0,
    ...elseZero(f`AND(${balanced},N(${flowIn})+N(${flowOut})>0)`),
  });
  const places = {
    flows_in: flowIn.all,
    flows_out: flowOut.all,
    eta_test: tested.all,
    self_regulating: selfRegulating.all,
    bypass: bypass.all,
    zones: place.all,
  };
  const preheating = (label: Text, balance: Balance): ColumnTerm =>
    zones.steps.calc({
      label,
      symbol: 'r_preh',
      clause: per('B.2', balance === 'heating' ? 'Eq. 157' : 'Eq. 162'),
      formula: call(R_PREH, { ...places, balance, zone: zones.number }),
      when: f`${countWhere(place, zones.number)}>0`,
      otherwise: f`1`,
    });
  const heating = preheating(t('Factor for preheating, winter', 'Facteur de préchauffage, hiver'), 'heating');
  const summer = preheating(t('Factor for preheating, summer', 'Facteur de préchauffage, été'), 'cooling');
  const mechanical: Term = f`NOT(${is(system, 'A')})`;
  return { list, steps, zone, mechanical, preheating: { heating, overheating: summer, cooling: summer } };
}

export type AirUnits<Item extends AirUnitData = AirUnitData> = ReturnType<typeof airUnits<Item>>;
