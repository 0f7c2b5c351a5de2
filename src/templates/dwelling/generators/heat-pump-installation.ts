import { t } from '../../../core/text';
import { ETA_GEN_FLAT } from '../../../functions/be-per/generators';
import { designSpread, source as SOURCE, sourcePumps } from '../../../functions/be-per/heat-pump-arguments';
import { ETA_GEN_HP } from '../../../functions/be-per/heat-pumps';
import type { Coupling, HeatSource } from '../../../methods/be-per/heat-pump-factors';
import type { Rating } from '../../../methods/be-per/heat-pumps';
import { per } from '../../../methods/be-per/source';
import { call, f, type Formula, iff, is, type Term, type WordOf } from '../../kit';
import { NO_BY_DEFAULT } from '../../kit/choices';
import { asker, tested } from '../../kit/columns';
import type { SharedContext } from '../context';
import { type GeneratorData, type Generators } from './list';

export interface HeatPumpData extends GeneratorData {
  source?: HeatSource;
  medium?: 'water' | 'air';
  spread?: number;
  brine?: boolean;
  sourcePumps?: number;
  rating?: Rating;
  cop?: number;
  testSpread?: number;
  testPower?: number;
  reversible?: boolean;
  thermostatOff?: number;
  crankcase?: number;
  off?: number;
  standby?: number;
  coupling?: Coupling;
  gasRating?: 'SGUE at 35 °C' | 'SGUE at 55 °C';
  sgue?: number;
  seasonalEfficiency?: number;
}

export const NONE = { none: { fr: 'aucune', nl: 'geen' } };

export const RATING = t('Kind of rating', 'Type de valeur déclarée');

export const EFFICIENCY = { symbol: 'η_gen,heat', clause: per('10.2.3') };

export type Pumps = Generators<HeatPumpData>;

export function installation({ sheets }: SharedContext, generators: Pumps) {
  // On this sheet, so that the inputs below are greyed for the other generators.
  const kinds = sheets.heatPumps.table(generators.list, {
    title: t('Heat pumps that heat the rooms', 'Pompes à chaleur qui chauffent les locaux'),
  });
  const when = tested(
    kinds,
    t('Heat pump', 'Pompe à chaleur'),
    generators.heats('electric heat pump', 'gas heat pump', 'gas engine heat pump'),
  );
  const isElectric = tested(kinds, t('Electric', 'Électrique'), generators.heats('electric heat pump'));
  const isSorption = tested(kinds, t('Gas sorption', 'Gaz à sorption'), generators.heats('gas heat pump'));
  const table = sheets.heatPumps.table(generators.list, {
    title: t('Source and emitters', 'Source et émetteurs'),
  });
  const ask = asker(table);
  const source = ask('source', { label: SOURCE.help, accepts: SOURCE, when });
  const medium = ask('medium', {
    label: t('Gives its heat to', 'Fluide caloporteur'),
    accepts: ETA_GEN_HP.args.medium,
    when,
  });
  const pumped = f`AND(${when},${is(source, 'ground', 'groundwater', 'surface water')})`;
  const toWater = f`AND(${when},${is(medium, 'water')})`;
  return {
    isElectric,
    isSorption,
    source,
    medium,
    toWater,
    delta_theta: ask('spread', {
      label: t('Design drop, supply to return', 'Écart de conception départ-retour'),
      symbol: 'Δθ_design',
      accepts: designSpread,
      default: 0,
      when: toWater,
    }),
    brine: ask('brine', {
      ...NO_BY_DEFAULT,
      label: t('Rated with brine', 'Testée avec de la saumure'),
      when: pumped,
    }),
    p_pumps: ask('sourcePumps', {
      label: t('Power of the source’s pumps, if known', 'Puissance des pompes de la source, si connue'),
      symbol: 'P_pumps',
      accepts: sourcePumps,
      optional: true,
      when: pumped,
    }),
    airToAir: f`AND(${is(source, 'outdoor air', 'exhaust air')},NOT(${toWater}))`,
    onOutdoorAir: f`AND(${when},${is(source, 'outdoor air')})`,
    onGround: f`AND(${when},${is(source, 'ground')})`,
  };
}

export type Installed = ReturnType<typeof installation> & { theta_supply: Term };

type Flat = WordOf<typeof ETA_GEN_FLAT.args.generator>;

export const unrated = ({ airToAir }: Installed, onAir: Flat, other: Flat): Formula =>
  iff(airToAir, call(ETA_GEN_FLAT, { generator: onAir }), call(ETA_GEN_FLAT, { generator: other }));
