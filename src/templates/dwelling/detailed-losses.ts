import { t, type Text } from '../../core/text';
import { PHI_EM, THETA_CIRCUIT } from '../../functions/be-per/emission';
import { PHI_DISTR } from '../../functions/be-per/pipes';
import { WATER_TEMPERATURE } from '../../functions/be-per/shared-arguments';
import { type Backing, DESIGN_AIR } from '../../methods/be-per/emission';
import { per } from '../../methods/be-per/source';
import { CHOSEN_SECTOR } from '../envelope/sectors';
import { call, type ColumnTerm, f, type Formula, iff, is, MONTH, type Term } from '../kit';
import { firstTable, type Named, pick, referenceAmong, sumWhere } from '../kit/by-number';
import { choicesOf, isYes, NO_BY_DEFAULT, word } from '../kit/choices';
import { asker, flagged, numbered } from '../kit/columns';
import type { Context } from './context';
import type { EmitterData, Emitters } from './emitters';
import type { Sectors } from './sectors';
import { continuity, type NetworkData, segments } from './segments';
import { elseNothing } from './shared';

export interface HeatedSectorData extends EmitterData {
  annexD?: boolean;
  annexE?: boolean;
  standardBoiler?: boolean;
  airTemperature?: number;
  systemEfficiency?: number;
}

export interface EmitterBackData extends Named {
  sector?: Text;
  backing: Backing;
  area: number;
  u: number;
  uBelow?: number;
}

export interface DistributionData {
  backs?: EmitterBackData[];
  network?: NetworkData;
}

export interface Heated {
  sectors: Sectors<HeatedSectorData>;
  emitters: Emitters;
  need: ColumnTerm;
  /** Of each generator. */
  temperatures: Record<'supply' | 'return', ColumnTerm>;
}

/** Which sectors take annex D or E, and the temperature in their circuit. */
export function detailedSectors({ sheets }: Context, { sectors, emitters, temperatures }: Heated) {
  const table = sheets.pipes.table(sectors.list, {
    title: t('Sectors with detailed losses', 'Secteurs à pertes détaillées'),
  });
  const ask = asker(table);
  const fitsD = is(emitters.emitter, 'radiators', 'floor heating', 'wall heating');
  const annexD = f`AND(${fitsD},${isYes(ask('annexD', { ...NO_BY_DEFAULT, label: t('Detailed emission', 'Émission détaillée'), clause: per('annex D'), when: fitsD }))})`;
  const annexE = f`AND(${emitters.central},${isYes(ask('annexE', { ...NO_BY_DEFAULT, label: t('Detailed network', 'Réseau détaillé'), clause: per('annex E'), when: emitters.central }))})`;
  const either = f`OR(${annexD},${annexE})`;
  const variable = isYes(emitters.control.variable);
  const standard = ask('standardBoiler', {
    ...NO_BY_DEFAULT,
    label: t('Standard boiler, no mixing valve', 'Chaudière standard sans vanne mélangeuse'),
    clause: per('D.2'),
    when: f`AND(${either},NOT(${emitters.warmAir}),NOT(${variable}))`,
  });
  const air = ask('airTemperature', {
    label: t('Design temperature of warm air', 'Température de conception de l’air chaud'),
    symbol: 'θ_supply',
    accepts: WATER_TEMPERATURE,
    default: DESIGN_AIR,
    when: f`AND(${either},${emitters.warmAir})`,
  });

  const { steps } = emitters;
  const [onD, onE] = [
    flagged(steps, t('Detailed emission', 'Émission détaillée'), annexD),
    flagged(steps, t('Detailed network', 'Réseau détaillé'), annexE),
  ];
  const when = f`${onD}+${onE}>0`;
  const kinds = choicesOf(THETA_CIRCUIT.args.circuit);
  const ofWater = f`IF(${variable},${word(kinds, 'variable')},IF(${isYes(standard)},${word(kinds, 'standard boiler')},${word(kinds, 'constant')}))`;
  const circuit = steps.calc({
    label: t('Control of the circuit', 'Régulation du circuit'),
    text: true,
    width: 11,
    room: 18,
    formula: iff(emitters.warmAir, word(kinds, 'air'), ofWater),
    when,
  });
  const design = (side: 'supply' | 'return', label: Text, formula: Formula) =>
    steps.calc({ label, symbol: `θ_${side}`, unit: '°C', formula, when });
  const theta_supply = design(
    'supply',
    t('Design supply', 'Départ de conception'),
    iff(emitters.warmAir, air, pick(temperatures.supply, emitters.generator)),
  );
  const theta_return = design(
    'return',
    t('Design return', 'Retour de conception'),
    pick(temperatures.return, emitters.generator),
  );
  const temperature = () =>
    sheets.demand.table(sectors.list).monthly({
      label: t('Mean temperature in the circuit', 'Température moyenne du circuit'),
      symbol: 'θ_c',
      formula: call(THETA_CIRCUIT, { month: MONTH, circuit, theta_supply, theta_return }),
      ...elseNothing(when, 1),
    });
  return { onD, onE, temperature };
}

/** Annex D: in a sector's row, the further loss in W behind its emitters. */
export function backLosses(
  { book, sheets }: Context,
  sectors: Sectors,
  onD: ColumnTerm,
  temperature: ColumnTerm,
  items?: EmitterBackData[],
): Term {
  const list = book.list({ id: 'emitter_backs', items, rows: 2 });
  const table = firstTable(
    sheets.pipes,
    list,
    t('Emitter', 'Émetteur'),
    t('Annex D: emitters on or in the envelope', 'Annexe D : émetteurs contre ou dans l’enveloppe'),
  );
  const [ask, { args }] = [asker(table), PHI_EM];
  const backing = ask('backing', { label: t('Kind', 'Type'), accepts: args.backing });
  const back = {
    backing,
    area: ask('area', { label: t('Area', 'Surface'), symbol: 'A', accepts: args.area }),
    u: ask('u', {
      label: t('U of the wall or floor', 'U du mur ou du plancher'),
      symbol: 'U',
      accepts: args.u,
    }),
    u_below: ask('uBelow', {
      label: t('Cellar or crawl space', 'Cave ou vide sanitaire'),
      symbol: 'U_g+U_x',
      accepts: args.u_below,
      when: is(backing, 'floor over cellar'),
    }),
  };
  const chosen = referenceAmong(table, {
    label: CHOSEN_SECTOR,
    to: sectors,
    flag: onD,
    value: (item) => item.sector,
    otherwise: t('its sector does not take annex D', 'son secteur ne prend pas l’annexe D'),
  });
  const sector = numbered(table, t('Sector no.', 'N° du secteur'), chosen);
  const loss = sheets.demand.table(list).monthly({
    label: t('Further loss behind the emitter', 'Déperdition supplémentaire derrière l’émetteur'),
    symbol: 'ΔΦ',
    formula: call(PHI_EM, { month: MONTH, theta_c: pick(temperature, sector), ...back }),
  });
  return sumWhere(sector, sectors.number, loss);
}

type Delivered = Record<'onE' | 'time' | 'temperature' | 'emitted', ColumnTerm>;

/** Annex E: the month's efficiency of the network. */
export function networkEfficiency(
  { book, sheets, networks }: Context,
  sectors: Sectors,
  { onE, time, temperature, emitted }: Delivered,
  data?: NetworkData,
): Term {
  const list = book.list({ id: 'heating_pipes', items: data?.segments, rows: 3 });
  const when = f`SUM(${onE.all})>0`;
  list.requireWhen(when);
  const { ranges } = segments(
    sheets.pipes,
    list,
    t(
      'Annex E: the heating network outside the protected volume',
      'Annexe E : le réseau de chauffage hors du volume protégé',
    ),
    { ducts: true },
  );
  const insulation = continuity(
    sheets.pipes.form(),
    'Network_insulation',
    t('the network', 'du réseau'),
    when,
    data?.insulation,
  );
  const highest = (
    label: Text,
    caption: { symbol: string; unit: string; decimals: number },
    column: Term,
    title?: Text,
  ) => {
    const onNetwork = sheets.demand.table(sectors.list, { title }).monthly({
      ...caption,
      label: t(`${label.en}, if on the network`, `${label.fr}, si sur le réseau`),
      formula: column,
      ...elseNothing(f`${onE}=1`, caption.decimals),
    });
    return networks.calc({ ...caption, label, clause: per('E.2'), formula: f`MAX(${onNetwork.all})`, when });
  };
  networks.section(t('Heating network', 'Réseau de chauffage'));
  const running = highest(
    t('Running time', 'Temps de fonctionnement'),
    { symbol: 't_heat', unit: 'Ms', decimals: 4 },
    time,
    t('Annex E: sectors on the heating network', 'Annexe E : secteurs sur le réseau de chauffage'),
  );
  const theta_c = highest(
    t('Mean temperature', 'Température moyenne'),
    { symbol: 'θ_c', unit: '°C', decimals: 1 },
    temperature,
  );
  const loss = networks.calc({
    label: t('Loss while it runs', 'Déperdition en fonctionnement'),
    symbol: 'Φ_distr',
    formula: call(PHI_DISTR, { month: MONTH, theta_c, ...ranges, insulation }),
    when,
  });
  const output = networks.calc({
    label: t('Heat delivered', 'Chaleur fournie'),
    symbol: 'Q_out',
    unit: 'MJ',
    clause: per('E.1', 'Eq. 226'),
    formula: f`SUMPRODUCT(${onE.all},${emitted.all})`,
    when,
  });
  return networks.calc({
    label: t('Distribution efficiency', 'Rendement de distribution'),
    symbol: 'η_distr',
    clause: per('E.1', 'Eq. 224'),
    formula: iff(f`${output}>0`, f`${output}/(${output}+${running}*${loss})`, f`1`),
    when,
  });
}
