import { t, type Text } from '../../../core/text';
import { ETA_GEN_BOILER, ETA_GEN_FLAT, ETA_GEN_LOCAL } from '../../../functions/be-per/generators';
import { PERFORMANCE, WATER_TEMPERATURE } from '../../../functions/be-per/shared-arguments';
import { DESIGN_TEMPERATURES } from '../../../methods/be-per/emission';
import { per } from '../../../methods/be-per/source';
import { call, f, type Formula, iff, is, maybe, type Table, type Term } from '../../kit';
import { NO_BY_DEFAULT, YES_BY_DEFAULT, YES_OR_NO } from '../../kit/choices';
import { asker } from '../../kit/columns';
import { LINKS } from '../../specifications/links';
import type { SharedContext } from '../context';
import type { GeneratorData, Generators } from './list';

export interface SpaceHeaterData extends GeneratorData {
  ecodesign?: boolean;
  efficiency?: number;
  testTemperature?: number;
  inside?: boolean;
  coolsDown?: boolean;
  closed?: boolean;
  valve?: boolean;
  supplyTemperature?: number;
  returnTemperature?: number;
  heatingEfficiency?: number;
}

type Heaters = Generators<SpaceHeaterData>;

const BOILERS = ['condensing boiler', 'non-condensing boiler', 'warm-air generator'] as const;

/** The data of boilers and local heaters. */
export function appliances({ sheets }: SharedContext, generators: Heaters) {
  const { heats, burns, type, carrier } = generators;
  const table = sheets.generators.table(generators.list, {
    title: t(
      'Boilers and local heaters (a boiler’s efficiency is at 30 % load: on the gross calorific value with Ecodesign data, else on the net)',
      'Chaudières et appareils locaux (rendement d’une chaudière à 30 % de charge : sur PCS avec données d’écoconception, sinon sur PCI)',
    ),
  });
  const [ask, { args }] = [asker(table), ETA_GEN_BOILER];
  const rated = heats(...BOILERS, 'local heater');
  const ecodesign = ask('ecodesign', {
    ...YES_OR_NO,
    label: t('Has Ecodesign data', 'Données d’écoconception'),
    clause: per('10.2.3.2.1'),
    when: rated,
  });
  const efficiency = ask('efficiency', {
    label: t('Efficiency as a fraction, if known', 'Rendement en fraction, si connu'),
    symbol: 'η',
    name: 'Eta_part',
    accepts: args.eta_part,
    optional: true,
    when: rated,
  });
  const theta_part = ask('testTemperature', {
    label: t('Inlet in its test, usually 30 °C', 'Entrée à l’essai, souvent 30 °C'),
    symbol: 'θ_part',
    accepts: args.theta_part,
    when: f`AND(${heats('condensing boiler')},${efficiency}<>"")`,
  });
  const inside = ask('inside', {
    ...NO_BY_DEFAULT,
    label: t('In the protected volume', 'Dans le volume protégé'),
    when: heats(...BOILERS, 'electric resistance'),
  });
  const cools_down = ask('coolsDown', {
    ...NO_BY_DEFAULT,
    label: t('Cools down between demands', 'Refroidit entre les demandes'),
    when: heats('condensing boiler', 'non-condensing boiler'),
  });
  const closed = ask('closed', {
    ...NO_BY_DEFAULT,
    label: t('Closed hearth', 'Foyer fermé'),
    when: f`AND(${heats('local heater')},${burns})`,
  });
  const valve = ask('valve', {
    ...YES_BY_DEFAULT,
    label: t('Has a gas valve or a fan', 'Vanne gaz ou ventilateur'),
    clause: per('11.1.2.3'),
    when: burns,
  });
  return {
    hasValve: f`AND(${burns},${is(valve, 'yes')})`,
    boiler: (theta_return: Term) =>
      call(ETA_GEN_BOILER, {
        boiler: type,
        carrier,
        ecodesign,
        eta_part: efficiency,
        theta_part: maybe(theta_part),
        theta_return,
        inside,
        cools_down,
      }),
    local: call(ETA_GEN_LOCAL, { carrier, ecodesign, eta: efficiency, closed, power: generators.power }),
    flat: call(ETA_GEN_FLAT, { generator: type, inside }),
  };
}

/** `surfaceOnly` holds in the row of a generator that serves floor, wall or ceiling heating alone. */
export function designTemperatures({ sheets }: SharedContext, generators: Heaters, surfaceOnly: Term) {
  const table = sheets.generators.table(generators.list, {
    title: t(
      'Design temperatures of each generator’s hottest emitters',
      'Températures de conception des émetteurs les plus chauds de chaque générateur',
    ),
  });
  const figures = sheets.generation.form();
  const temperature = (side: 'supply' | 'return', label: Text, name: string) => {
    const caption = { symbol: `θ_${side}`, unit: '°C', clause: per('D.2') };
    const byDefault = (emitters: 'surface' | 'other', words: Text) =>
      figures.constant({
        ...caption,
        label: t(`${label.en}, default for ${words.en}`, `${label.fr}, par défaut pour ${words.fr}`),
        value: DESIGN_TEMPERATURES[emitters][side],
      });
    const formula = iff(
      surfaceOnly,
      byDefault('surface', t('surface heating', 'un chauffage de surface')),
      byDefault('other', t('other emitters', 'les autres émetteurs')),
    );
    return asker(table)(`${side}Temperature`, {
      ...caption,
      label,
      name,
      accepts: WATER_TEMPERATURE,
      default: formula,
      when: f`AND(${generators.uses.heating.served},NOT(${is(generators.type, 'local heater')}))`,
    });
  };
  return {
    supply: temperature('supply', t('Supply', 'Départ'), 'Theta_supply'),
    return: temperature('return', t('Return', 'Retour'), 'Theta_return'),
  };
}

export interface OtherEfficiencies {
  returnTemperature: Term;
  electricPump: Term;
  gasPump: Term;
  cogeneration: Term;
  external: Term;
}

export function heatingEfficiency(
  table: Table<SpaceHeaterData>,
  generators: Heaters,
  own: ReturnType<typeof appliances>,
  others: OtherEfficiencies,
) {
  const { type } = generators;
  const formulas: [Term, Formula][] = [
    [is(type, ...BOILERS), own.boiler(others.returnTemperature)],
    [is(type, 'electric heat pump'), others.electricPump],
    [is(type, 'gas heat pump'), others.gasPump],
    [is(type, 'local heater'), own.local],
    [is(type, 'external heat'), others.external],
    [is(type, 'cogeneration'), others.cogeneration],
  ];
  return table.calc({
    label: t('Efficiency for heating', 'Rendement en chauffage'),
    symbol: 'η_gen,heat',
    clause: per('10.2.3'),
    name: 'Eta_gen_heat',
    link: LINKS.heatingGeneration,
    formula: formulas.reduceRight<Formula>(
      (otherwise, [test, formula]) => iff(test, formula, otherwise),
      own.flat,
    ),
    when: generators.uses.heating.served,
    enteredInstead: { accepts: PERFORMANCE, value: (item) => item.heatingEfficiency },
    result: true,
  });
}
