import { t } from '../../../core/text';
import { EPS_COGEN } from '../../../functions/be-per/generators';
import { F_CO2, F_NCV_GCV, F_P } from '../../../functions/be-per/primary-energy';
import { EFFICIENCY } from '../../../functions/be-per/shared-arguments';
import { FLAT_EFFICIENCIES } from '../../../methods/be-per/boilers';
import { DEFAULT_EXTERNAL_HEAT_FACTOR } from '../../../methods/be-per/carriers';
import type { Technology } from '../../../methods/be-per/cogeneration';
import { per } from '../../../methods/be-per/source';
import { call, f, iff, is } from '../../kit';
import { asker, flagged } from '../../kit/columns';
import { LINKS } from '../../specifications/links';
import type { SharedContext } from '../context';
import { elseNothing } from '../shared';
import { type GeneratorData, type Generators, NEEDS_POWER } from './list';

export interface CogenerationData extends GeneratorData {
  technology?: Technology;
  electricPower?: number;
}

export interface ExternalHeatData {
  efficiency?: number;
  primaryFactor?: number;
  co2?: number;
}

export function cogeneration({ sheets }: SharedContext, generators: Generators<CogenerationData>) {
  const table = sheets.otherGenerators.table(generators.list, {
    title: t('Cogeneration on site', 'Cogénération sur site'),
  });
  const [ask, { args }] = [asker(table), EPS_COGEN];
  const when = is(generators.type, 'cogeneration');
  const unit = {
    technology: ask('technology', { label: t('Technology', 'Technologie'), accepts: args.technology, when }),
    p_elec: ask('electricPower', {
      label: t('Electric output, if known', 'Puissance électrique, si connue'),
      symbol: 'P_elec',
      accepts: args.p_elec,
      optional: true,
      when,
    }),
    p_th: generators.power,
  };
  table.refuse(f`AND(${when},${generators.power}=0)`, NEEDS_POWER);
  table.refuse(
    f`AND(${when},OR(${generators.uses.heating.backsUp},${generators.uses.water.backsUp}))`,
    t('cogeneration is always the main generator', 'une cogénération est toujours le générateur principal'),
  );
  return {
    thermal: table.calc({
      label: t('Thermal efficiency', 'Rendement thermique'),
      symbol: 'ε_th',
      formula: call(EPS_COGEN, { output: 'heat', ...unit }),
      ...elseNothing(when, 3),
    }),
    electric: table.calc({
      label: t('Electric efficiency', 'Rendement électrique'),
      symbol: 'ε_elec',
      formula: call(EPS_COGEN, { output: 'electricity', ...unit }),
      ...elseNothing(when, 3),
    }),
  };
}

/** The figures of external heat, and each generator's factors for primary energy and CO2. */
export function carriers({ sheets }: SharedContext, generators: Generators, data?: ExternalHeatData) {
  const table = sheets.generation.table(generators.list, {
    title: t('Energy carriers', 'Vecteurs énergétiques'),
  });
  const external = is(generators.type, 'external heat');
  const isExternal = flagged(table, t('External heat', 'Chaleur externe'), external);
  const when = f`SUM(${isExternal.all})>0`;
  const form = sheets.otherGenerators.form();
  form.section(t('External (district) heat', 'Fourniture de chaleur externe'));
  const { value, clause } = FLAT_EFFICIENCIES['external heat'];
  const efficiency = form.input({
    label: t('Efficiency of the supply', 'Rendement de la fourniture'),
    symbol: 'η_dh',
    clause,
    name: 'Eta_dh',
    link: LINKS.districtEfficiency,
    accepts: EFFICIENCY,
    default: value,
    when,
    value: data?.efficiency,
  });
  const factor = form.input({
    label: t('Primary energy factor', 'Facteur d’énergie primaire'),
    symbol: 'f_p,dh',
    clause: per('annex F'),
    name: 'F_p_dh',
    link: LINKS.districtFactor,
    accepts: { unit: '', min: 0, max: 10 },
    default: DEFAULT_EXTERNAL_HEAT_FACTOR,
    when,
    value: data?.primaryFactor,
  });
  const { carrier } = generators;
  return {
    externalEfficiency: efficiency,
    primary: table.calc({
      label: t('Primary energy factor', 'Facteur d’énergie primaire'),
      symbol: 'f_p',
      decimals: 2,
      formula: iff(external, factor, call(F_P, { carrier })),
    }),
    netOverGross: table.calc({
      label: t('Net over gross calorific value', 'Rapport PCI/PCS'),
      symbol: 'f_NCV/GCV',
      decimals: 2,
      formula: iff(external, f`1`, call(F_NCV_GCV, { carrier })),
    }),
    /** Only a dwelling has a CO2 result, so only it asks for this factor. */
    addCo2() {
      const emission = form.input({
        label: t(
          'CO2 factor, from the supplier: the text gives none',
          'Facteur de CO2 du fournisseur : le texte n’en donne pas',
        ),
        symbol: 'f_CO2',
        name: 'F_CO2_dh',
        accepts: { unit: 'kg/MJ', min: 0, max: 0.5 },
        when,
        value: data?.co2,
      });
      return table.calc({
        label: t('CO2 factor', 'Facteur de CO2'),
        symbol: 'f_CO2',
        decimals: 3,
        formula: iff(external, emission, call(F_CO2, { carrier })),
      });
    },
  };
}
