import { t, type Text } from '../../core/text';
import { season as SEASON } from '../../functions/be-pen/shared-arguments';
import { PEN_P_PUMP, PEN_W_PUMPS_FLAT } from '../../functions/be-pen/systems';
import { T_PUMP_MONTH } from '../../functions/be-per/auxiliaries';
import { T_HEAT_MONTH } from '../../functions/be-per/emission';
import { POSITIVE_WATTS, WATTS } from '../../functions/be-per/shared-arguments';
import { REFERENCE } from '../../methods/be-pen/reference';
import { annexX, pen } from '../../methods/be-pen/source';
import { CONVENTIONAL_HEIGHT } from '../../methods/be-pen/systems';
import type { Season } from '../../methods/be-pen/ventilation';
import type { PumpData as DwellingPump } from '../dwelling/pumps';
import { ofBalance, SHARE } from '../dwelling/shared';
import { call, type ColumnTerm, f, iff, is, MONTH, type Term } from '../kit';
import { firstTable, pick, reference, sumWhere } from '../kit/by-number';
import { asker, elseZero, flagged } from '../kit/columns';
import { LINKS } from '../specifications/links';
import type { Building } from './building';
import { type Context, isSet, monthlyOf, named } from './context';
import type { Emitters, Gross } from './emitters';
import { inSeasons } from './ventilation';

export interface PumpData extends DwellingPump {
  circuit?: Season;
}

interface Served {
  emitting: Emitters;
  gross: Gross;
  /** Each part's H_T, and the output of each cold generator with its back-up. */
  hT: ColumnTerm;
  coolingOutput: ColumnTerm;
}

/** For each sector: how long its emitters run, and how many of its parts need a pump. */
function sectorTimes(
  { sheets, figures, kilowatt }: Context,
  { sectors, parts }: Building,
  { emitting, gross, hT, coolingOutput }: Served,
) {
  const height = figures.constant({
    ...named(
      'Volume for each m² of usable area',
      'Volume par m² de surface d’utilisation',
      '',
      'm',
      pen('8.2.4', 'Eq. 376'),
    ),
    value: CONVENTIONAL_HEIGHT,
  });
  const ofParts = sheets.demand.table(parts.list, { title: t('Pumps', 'Circulateurs') });
  const needed = flagged(ofParts, t('Not technical', 'Pas technique'), f`NOT(${is(parts.use, 'technical')})`);
  const allYear = flagged(
    ofParts,
    t('Nor teaching', 'Ni enseignement'),
    f`NOT(${is(parts.use, 'technical', 'teaching')})`,
  );
  const table = sheets.demand.table(sectors.list);
  const count = (label: Text, flag: ColumnTerm) =>
    table.calc({ label, formula: sumWhere(parts.sector, sectors.number, flag), decimals: 0 });
  const monthly = monthlyOf(sheets.demand, sectors.list);
  const { chiller } = emitting;
  return {
    needed: count(t('Parts not technical', 'Parties non techniques'), needed),
    allYear: count(t('Nor teaching', 'Ni d’enseignement'), allYear),
    open: monthly({
      ...named(
        'Time in use of those parts',
        'Durée d’utilisation de ces parties',
        'Σt_m',
        'Ms',
        pen('8.2.4'),
      ),
      formula: f`SUMPRODUCT(--(${parts.sector.all}=${sectors.number}),${needed.all},${parts.open.all})`,
    }),
    heating: monthly({
      ...named('Running time, heating', 'Fonctionnement, chauffage', 't_heat'),
      formula: call(T_HEAT_MONTH, {
        month: MONTH,
        q_net: gross.net.heating,
        h_t: sumWhere(parts.sector, sectors.number, hT),
        volume: f`${height}*${emitting.area}`,
        variable: emitting.variable,
      }),
      ...elseZero(isSet(emitting.central)),
    }),
    cooling: monthly({
      ...named(
        'Running time, cooling',
        'Fonctionnement, refroidissement',
        't_cool',
        'Ms',
        pen('8.2.4', 'Eq. 332'),
      ),
      formula: f`${sumWhere(chiller, chiller, gross.cooling)}/(${kilowatt}*${pick(coolingOutput, chiller)})`,
      ...elseZero(f`${chiller}>0`),
    }),
  };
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

  const steps = sheets.demand.table(list);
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
  const heating = flagged(steps, t('Heats', 'Chauffe'), heats);
  const automatic = flagged(
    steps,
    t('Automatic, by annex X', 'Automatique, selon l’annexe X'),
    f`IF(${is(control, 'on/off')},${heats},NOT(${is(control, 'other')}))`,
  );
  const [needed, allYear] = [
    steps.calc({
      ...named('Parts not technical', 'Parties non techniques'),
      formula: over(times.needed),
      decimals: 0,
    }),
    steps.calc({ ...named('Nor teaching', 'Ni d’enseignement'), formula: over(times.allYear), decimals: 0 }),
  ];
  const inSchools = figures.constant({
    ...named(
      'Reference pump of a school, as a share',
      'Circulateur de référence d’une école, en fraction',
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

  const monthly = monthlyOf(sheets.demand, list);
  const open = monthly({
    ...named('Time in use of its parts', 'Durée d’utilisation de ses parties', 'Σt_m', 'Ms'),
    formula: over(times.open),
  });
  const longest = (time: ColumnTerm) => iff(f`${sector}>0`, pick(time, sector), f`MAX(${time.all})`);
  const t_heat = monthly({
    ...named(
      'Longest running time of its sectors',
      'Plus long fonctionnement de ses secteurs',
      't',
      'Ms',
      pen('8.2.4', 'Eq. 322, 323'),
    ),
    formula: iff(heats, longest(times.heating), longest(times.cooling)),
  });
  const running = monthly({
    ...named('Its running time', 'Son temps de fonctionnement', 't_on', 'Ms', pen('8.2.4')),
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
  const referencePower = sheets.heating.form().calc({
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
