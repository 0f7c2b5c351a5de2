import { t } from '../../core/text';
import { season as SEASON } from '../../functions/be-pen/shared-arguments';
import { PEN_P_PUMP, PEN_W_PUMPS_FLAT } from '../../functions/be-pen/systems';
import { T_PUMP_MONTH } from '../../functions/be-per/auxiliaries';
import { POSITIVE_WATTS, WATTS } from '../../functions/be-per/shared-arguments';
import { REFERENCE } from '../../methods/be-pen/reference';
import { annexX, pen } from '../../methods/be-pen/source';
import type { Season } from '../../methods/be-pen/ventilation';
import type { PumpData as DwellingPump } from '../dwelling/pumps';
import { ofBalance, SHARE } from '../dwelling/shared';
import { call, type ColumnTerm, f, iff, is, MONTH, type Term } from '../kit';
import { firstTable, pick, reference } from '../kit/by-number';
import { asker, elseZero, flagged } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { Building } from './building';
import { type Context, monthlyOf, named } from './context';
import { PARTS_COUNTED, sectorTimes, type Served } from './sector-times';
import { inSeasons } from './ventilation';

export interface PumpData extends DwellingPump {
  circuit?: Season;
}

/** Asks for the heating and cooling pumps. Gives their month's electricity in kWh by each edition, and the power of the reference's. */
export function pumps(context: Context, building: Building, served: Served, items?: PumpData[]) {
  const { book, sheets, figures, kWh, months, byAnnexX } = context;
  const { sectors } = building;
  const { byWater, central, chiller, area } = served.emitting;
  const times = sectorTimes(context, building, served);
  const list = book.list({ id: 'pumps', items, rows: 3, spare: 1 });
  list.requireWhen(f`SUM(${byWater.heating.all},${byWater.cooling.all})>0`);
  const table = firstTable(
    sheets.heating,
    list,
    t('Pump', 'Circulateur'),
    t(
      'Heating and cooling pumps, without standby ones',
      'Circulateurs de chauffage et de froid, hors ceux de secours',
    ),
  );
  const [ask, { args }] = [asker(table), T_PUMP_MONTH];
  const heats = is(
    ask('circuit', { ...named('Circuit', 'Circuit'), accepts: SEASON, default: 'heating' }),
    'heating',
  );
  const control = ask('control', {
    ...named('Control', 'Régulation'),
    clause: pen('8.2.4'),
    accepts: args.control,
    default: 'other',
  });
  const eei = ask('index', {
    ...named('Efficiency index, if known', 'Indice d’efficacité, si connu', 'EEI'),
    accepts: args.eei,
    optional: true,
    when: is(control, 'regulated wet rotor'),
  });
  const share = ask('share', SHARE);
  const sector = reference(table, {
    label: t('Sector, if it serves only one', 'Secteur, s’il n’en dessert qu’un'),
    to: sectors,
    first: f`0`,
    value: (item) => item.sector,
  });
  /** The sum of a column of the sectors, over those that the pump serves. */
  const over = (column: ColumnTerm) =>
    iff(
      f`${sector}>0`,
      pick(column, sector),
      iff(heats, f`SUMPRODUCT(${central.all},${column.all})`, f`SUMIF(${chiller.all},">0",${column.all})`),
    );
  table.refuse(
    f`IF(${heats},SUM(${central.all}),SUM(${chiller.all}))=0`,
    t('no sector has such a circuit', 'aucun secteur n’a un tel circuit'),
  );

  const steps = sheets.pumps.table(list, { title: t('Pumps', 'Circulateurs') });
  const byDefault = call(PEN_P_PUMP, {
    area: steps.calc({ ...named('Area served', 'Surface desservie', 'ΣA_f', 'm²'), formula: over(area) }),
  });
  const power = ask('power', {
    ...named('Power', 'Puissance', 'P_pump'),
    name: 'Pump_power',
    accepts: POSITIVE_WATTS,
    default: byDefault,
  });
  const counted = steps.calc({
    ...named('Power that counts', 'Puissance comptée', 'P_pump', 'W', pen('8.2.3')),
    formula: f`${power}*${share}`,
  });
  const heating = flagged(steps, t('Heating circuit', 'Circuit de chauffage'), heats);
  const automatic = flagged(
    steps,
    t('Annex X: automatic control', 'Annexe X : régulation automatique'),
    f`IF(${is(control, 'on/off')},${heats},NOT(${is(control, 'other')}))`,
  );
  const partsServed = (key: keyof typeof PARTS_COUNTED) =>
    steps.calc({ label: PARTS_COUNTED[key], formula: over(times[key]), decimals: 0 });
  const [needed, allYear] = [partsServed('needed'), partsServed('allYear')];
  const inSchools = figures.constant({
    ...named(
      'Factor on a reference pump that serves only teaching',
      'Facteur sur un circulateur de référence qui ne dessert que l’enseignement',
      '',
      '',
      pen('C.3.2.1'),
    ),
    value: REFERENCE.schoolPump,
  });
  const ofReference = steps.calc({
    ...named(
      'Power of the reference',
      'Puissance de référence',
      'P_pump,ref',
      'W',
      pen('C.3.2.1', 'Eq. 370'),
    ),
    formula: f`${share}*IF(${allYear}>0,1,${inSchools})*${byDefault}`,
    ...elseZero(f`${heating}*${needed}>0`),
    total: true,
  });

  const monthly = monthlyOf(sheets.pumps, list);
  const open = monthly({
    ...named(
      'Sum over its parts of the time in use; at 0 it stops',
      'Somme des durées d’utilisation de ses parties ; à 0, il s’arrête',
      'Σt_m',
      'Ms',
    ),
    formula: over(times.open),
  });
  const longest = (time: ColumnTerm) => iff(f`${sector}>0`, pick(time, sector), f`MAX(${time.all})`);
  const t_heat = monthly({
    ...named(
      'Longest running time of its sectors',
      'Plus long temps de fonctionnement de ses secteurs',
      't',
      'Ms',
      pen('8.2.4', 'Eq. 322, 323'),
    ),
    formula: iff(heats, longest(times.heating), longest(times.cooling)),
  });
  const running = monthly({
    ...named(
      'Running time of the pump',
      'Temps de fonctionnement du circulateur',
      't_on',
      'Ms',
      pen('8.2.4'),
    ),
    formula: call(T_PUMP_MONTH, { month: MONTH, control, t_heat, eei }),
    ...elseZero(f`${open}>0`),
  });

  /** Adds the rows of annex X to the month's electricity. */
  const flat = (): Record<Season, Term> =>
    inSeasons((season) => {
      const own = f`--(${heating.all}=${season === 'heating' ? f`1` : f`0`}),${counted.all}`;
      const controlled = f`IF(SUMPRODUCT(${own})>0,SUMPRODUCT(${own},${automatic.all})/SUMPRODUCT(${own}),0)`;
      return months.calc({
        label: ofBalance(t('Pumps by annex X', 'Circulateurs selon l’annexe X'), season),
        symbol: 'W_pumps',
        clause: annexX('8.2.2'),
        formula: call(PEN_W_PUMPS_FLAT, {
          month: MONTH,
          area: f`SUMPRODUCT(${byWater[season].all},${area.all})`,
          controlled,
        }),
        decimals: 1,
        year: true,
        ...elseZero(byAnnexX),
      });
    });
  const referencePower = sheets.pumps.form().calc({
    ...named(
      'Heating pumps of the reference',
      'Circulateurs de chauffage de la référence',
      'P_pump,heat,ref',
      'W',
      pen('C.3.2.1'),
    ),
    name: 'P_pump_heat_ref',
    link: LINKS.referenceHeatingPump,
    formula: ofReference.total,
    enteredInstead: { accepts: WATTS },
  });
  return {
    electricity: f`SUMPRODUCT(${counted.all},${running.all})/${kWh}`,
    flat,
    reference: referencePower,
  };
}
