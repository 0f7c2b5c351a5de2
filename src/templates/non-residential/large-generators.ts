import { t } from '../../core/text';
import { PEN_F_TOWER } from '../../functions/be-pen/chillers';
import { PEN_F_LENGTH } from '../../functions/be-pen/systems';
import type { Tower } from '../../methods/be-pen/chillers';
import { annexX, pen } from '../../methods/be-pen/source';
import type { Generators } from '../dwelling/generators/list';
import { call, f, is } from '../kit';
import { isYes, NO_BY_DEFAULT } from '../kit/choices';
import { asker, elseZero } from '../kit/columns';
import { type Context, named } from './context';
import type { FullGeneratorData } from './data';

export interface LargeGeneratorData {
  multiSplit?: keyof typeof MULTI_SPLIT;
  undocumented?: boolean;
  pipeLength?: number;
  tower?: Tower;
  towerTemperature?: number;
  pilotLight?: boolean;
}

const MULTI_SPLIT = {
  no: { fr: 'non', nl: 'nee' },
  'multi-split': { fr: 'multi-split', nl: 'multisplit' },
  VRF: { fr: 'VRF', nl: 'VRF' },
  'VRF with recovery': { fr: 'VRF à récupération', nl: 'VRF met terugwinning' },
};

/** What only the generators of non-residential units are asked. */
export function largeGenerators(
  { sheets, walloon, byAnnexX }: Context,
  generators: Generators<FullGeneratorData>,
) {
  const table = sheets.heatPumps.table(generators.list, {
    title: t('Multi-split systems and cooling towers', 'Systèmes multi-split et tours de refroidissement'),
  });
  const ask = asker(table);
  const electric = generators.heats('electric heat pump');
  const kind = ask('multiSplit', {
    ...named('Multi-split', 'Multi-split'),
    clause: pen('7.5.1'),
    accepts: { choices: MULTI_SPLIT },
    default: 'no',
    when: electric,
  });
  const split = f`AND(${electric},NOT(${is(kind, 'no')}),${walloon})`;
  const vrf = f`AND(${electric},${is(kind, 'VRF', 'VRF with recovery')})`;
  const undocumented = ask('undocumented', {
    ...NO_BY_DEFAULT,
    ...named(
      'Ecodesign data for other combinations only (since 2018, 12 kW to 1 MW)',
      'Écoconception documentée pour d’autres combinaisons seulement (dès 2018, 12 kW à 1 MW)',
    ),
    when: split,
    width: 26,
  });
  const length = ask('pipeLength', {
    ...named('Longest VRF pipe, if known', 'Plus longue conduite VRF, si connue', 'l_vrf'),
    accepts: PEN_F_LENGTH.args.length,
    optional: true,
    when: vrf,
  });
  const mayHaveTower = f`AND(${generators.heats('electric heat pump', 'gas heat pump', 'gas engine heat pump')},${walloon})`;
  const tower = ask('tower', {
    ...named('Cooling tower as heat source, if any', 'Tour de refroidissement servant de source'),
    clause: pen('8.5.2.3'),
    accepts: PEN_F_TOWER.args.tower,
    optional: true,
    when: mayHaveTower,
  });
  const hasTower = f`AND(${mayHaveTower},${tower}<>"")`;
  const theta_co = ask('towerTemperature', {
    ...named('Water of the tower', 'Eau de la tour', 'θ_co'),
    accepts: PEN_F_TOWER.args.theta_co,
    default: 30,
    when: hasTower,
  });
  const burns = f`AND(${byAnnexX},${generators.heats('condensing boiler', 'non-condensing boiler', 'warm-air generator', 'gas heat pump', 'gas engine heat pump', 'cogeneration')})`;
  const pilots = sheets.otherGenerators.table(generators.list, {
    title: t('Annex X only: pilot lights', 'Annexe X seulement : veilleuses'),
  });
  const pilot = asker(pilots)('pilotLight', {
    ...NO_BY_DEFAULT,
    ...named('Pilot light', 'Veilleuse'),
    clause: annexX('8.5'),
    when: burns,
  });
  return {
    vrf,
    length,
    flat: f`AND(${split},${isYes(undocumented)})`,
    recovers: f`AND(${vrf},OR(${byAnnexX},${is(kind, 'VRF with recovery')}))`,
    tower: { formula: call(PEN_F_TOWER, { tower, theta_co }), ...elseZero(hasTower) },
    pilot: f`AND(${burns},${isYes(pilot)})`,
  };
}

export type Large = ReturnType<typeof largeGenerators>;
