import { t, type Text } from '../../../core/text';
import { PERFORMANCE } from '../../../functions/be-per/shared-arguments';
import {
  ETA_GEN_WATER,
  ETA_STOR_WATER,
  ETA_WATER_COLLECTIVE,
  ETA_WATER_FLAT,
  ETA_WH,
} from '../../../functions/be-per/water-heaters';
import { per } from '../../../methods/be-per/source';
import type { CollectiveTank, LabelClass, Profile, SolarTank } from '../../../methods/be-per/water-heaters';
import { call, f, type Formula, iff, is, maybe, MONTH, type Table, type Term } from '../../kit';
import { choicesOf, isYes, word, YES_OR_NO } from '../../kit/choices';
import { asker, flagged, overridable } from '../../kit/columns';
import { LINKS } from '../../specifications/links';
import type { SharedContext } from '../context';
import type { GeneratorData, Generators } from './list';

export interface WaterHeaterData extends GeneratorData {
  waterEcodesign?: boolean;
  waterHeatingEfficiency?: number;
  labelClass?: LabelClass;
  profile?: Profile;
  tank?: keyof typeof TANKS;
  standingLoss?: number;
  litres?: number;
  solarTank?: SolarTank;
  collectiveTank?: CollectiveTank;
  waterEfficiency?: number;
}

const TANKS = {
  none: { fr: 'aucun', nl: 'geen' },
  'rated with it': { fr: 'compris dans η_wh', nl: 'inbegrepen' },
  separate: { fr: 'séparé', nl: 'afzonderlijk' },
};

export interface WaterSources {
  cogeneration: Term;
  external: Term;
  hasSolar: Term;
}

function ratings({ sheets }: SharedContext, generators: Generators<WaterHeaterData>, hasSolar: Term) {
  const { list, uses, power, carrier } = generators;
  const when = uses.water.served;
  const table = sheets.hotWater.table(list, { title: t('Water heaters', 'Chauffe-eau') });
  const ask = asker(table);
  const ecodesign = ask('waterEcodesign', {
    ...YES_OR_NO,
    label: t('Has Ecodesign data', 'Données d’écoconception'),
    clause: per('10.3.3.2'),
    when,
  });
  const rated = f`AND(${when},${isYes(ecodesign)})`;
  const declared = ask('waterHeatingEfficiency', {
    label: t('Water-heating efficiency', 'Efficacité de chauffage de l’eau'),
    symbol: 'η_wh',
    name: 'Eta_wh',
    accepts: ETA_GEN_WATER.args.eta_wh,
    optional: true,
    when: rated,
  });
  const label = ask('labelClass', {
    label: t('Or class on its energy label', 'Ou classe de son étiquette'),
    accepts: ETA_WH.args.label,
    optional: true,
    when: f`AND(${rated},${declared}="")`,
  });
  const byLabel = f`AND(${rated},${declared}="",${label}<>"")`;
  const profile = ask('profile', {
    label: t('Load profile', 'Profil de soutirage'),
    accepts: ETA_WH.args.profile,
    when: byLabel,
  });
  const tank = ask('tank', {
    label: t('Tank', 'Ballon'),
    clause: per('10.3.3.4'),
    accepts: { choices: TANKS },
    when,
  });
  const separate = f`AND(${rated},${is(tank, 'separate')})`;
  const stores = f`AND(${when},NOT(${is(tank, 'none')}))`;
  const standing_loss = ask('standingLoss', {
    label: t('Tank’s standing loss, if known', 'Pertes statiques du ballon, si connues'),
    symbol: 'S',
    accepts: ETA_STOR_WATER.args.standing_loss,
    optional: true,
    when: separate,
  });
  const litres = ask('litres', {
    label: t('Tank’s volume, if known', 'Volume du ballon, si connu'),
    symbol: 'V',
    accepts: ETA_STOR_WATER.args.litres,
    optional: true,
    when: stores,
  });

  const rare = sheets.otherGenerators.table(list, {
    title: t(
      'Solar tanks, and shared boilers without Ecodesign data',
      'Ballons solaires, et chaudières collectives sans données d’écoconception',
    ),
  });
  const solar = asker(rare)('solarTank', {
    label: t('Separate tank heated by the sun', 'Ballon séparé chauffé par le soleil'),
    clause: per('10.3.3.4.1'),
    accepts: ETA_STOR_WATER.args.solar,
    default: 'none',
    when: separate,
    width: 16,
  });
  const clause = per('10.3.3.4.2', 'Table 32');
  const figures = sheets.generation.form();
  const bound = (label: Text, unit: string, value: number) =>
    figures.constant({ label, unit, clause: per('10.3.3.2'), value });
  const largeOutput = bound(
    t('Output above which a water heater is large', 'Seuil de puissance d’un grand chauffe-eau'),
    'kW',
    70,
  );
  const largeVolume = bound(
    t('Volume above which a water heater is large', 'Seuil de volume d’un grand chauffe-eau'),
    'L',
    500,
  );
  const large = f`OR(${power}>${largeOutput},N(${maybe(litres)})>${largeVolume})`;
  const burns = f`AND(${when},NOT(${rated}),NOT(${is(carrier, 'electricity', 'external heat')}))`;
  const collective = asker(rare)('collectiveTank', {
    label: t('Tank, if shared and over 70 kW or 500 L', 'Ballon, si collectif et au-delà de 70 kW ou 500 L'),
    clause,
    accepts: ETA_WATER_COLLECTIVE.args.tank,
    optional: true,
    when: burns,
  });
  const shared = f`AND(${burns},${collective}<>"")`;
  rare.refuse(
    f`AND(${separate},NOT(${is(solar, 'none')}),NOT(${hasSolar}))`,
    t('there is no solar thermal system', 'il n’y a pas de système solaire thermique'),
  );
  rare.refuse(
    f`AND(${shared},NOT(${large}))`,
    t(
      'PER table 32 holds above 70 kW or 500 litres',
      'le tableau 32 du PER vaut au-delà de 70 kW ou 500 litres',
    ),
  );
  const efficiency: Formula = iff(byLabel, call(ETA_WH, { label, profile }), declared);
  return {
    rated,
    efficiency,
    known: f`AND(${rated},OR(${declared}<>"",${label}<>""))`,
    separate,
    stores,
    large,
    collective,
    shared,
    tank: { standing_loss, litres, solar },
  };
}

/** η_gen,water of each generator, which includes its store unless that is a separate tank with Ecodesign data. */
export function waterEfficiency(
  context: SharedContext,
  table: Table<WaterHeaterData>,
  generators: Generators<WaterHeaterData>,
  sources: WaterSources,
) {
  const { list, type, carrier, uses } = generators;
  const heater = ratings(context, generators, sources.hasSolar);
  const steps = context.sheets.generation.table(list, { title: t('Water heaters', 'Chauffe-eau') });
  const eta_wh = steps.calc({
    label: t('Water-heating efficiency', 'Efficacité de chauffage de l’eau'),
    symbol: 'η_wh',
    formula: heater.efficiency,
    when: heater.known,
  });
  const flag = (label: Text, condition: Term) => flagged(steps, label, condition);
  const separate_tank = flag(t('Separate tank', 'Ballon séparé'), heater.separate);
  const large = flag(t('Large heater', 'Grand appareil'), heater.large);
  const storage = flag(t('Stores heat', 'À accumulation'), heater.stores);
  const condensing = flag(t('Condensing', 'À condensation'), is(type, 'condensing boiler'));
  const kinds = choicesOf(ETA_WATER_FLAT.args.generator);
  const byCarrier = f`IF(${is(carrier, 'electricity')},${word(kinds, 'electric resistance')},${word(kinds, 'combustion')})`;
  const generator = steps.calc({
    label: t('Kind, for the flat values', 'Type, pour le forfait'),
    text: true,
    width: 13,
    room: 28,
    formula: iff(is(type, 'electric heat pump', 'cogeneration', 'external heat'), type, byCarrier),
  });
  const own = steps.calc({
    label: t('Cogeneration or external heat', 'Cogénération ou chaleur externe'),
    symbol: 'ε_th, η_dh',
    formula: iff(is(type, 'cogeneration'), sources.cogeneration, sources.external),
    when: is(type, 'cogeneration', 'external heat'),
  });
  const generation = overridable(table, {
    label: t('Efficiency for hot water', 'Rendement en eau chaude'),
    symbol: 'η_gen,water',
    clause: per('10.3.3.4'),
    name: 'Eta_gen_water',
    link: LINKS.waterGeneration,
    formula: iff(
      heater.rated,
      call(ETA_GEN_WATER, { carrier, eta_wh: maybe(eta_wh), separate_tank, large }),
      iff(
        heater.shared,
        call(ETA_WATER_COLLECTIVE, { tank: heater.collective, condensing }),
        call(ETA_WATER_FLAT, { generator, storage, eta: maybe(own) }),
      ),
    ),
    when: uses.water.served,
    enteredInstead: { accepts: PERFORMANCE, value: (item) => item.waterEfficiency },
    result: true,
  });
  /** η_stor,water, from the month's gross need of the taps on the tank. */
  const stored = (q_gross: Term): Term =>
    context.sheets.generation.table(list).monthly({
      label: t('Efficiency of a separate tank', 'Rendement d’un ballon séparé'),
      symbol: 'η_stor',
      formula: call(ETA_STOR_WATER, { month: MONTH, q_gross, ...heater.tank }),
      when: f`AND(${heater.separate},${generation.isEmpty})`,
      otherwise: f`1`,
    });
  return { generation, stored, rated: heater.rated };
}
