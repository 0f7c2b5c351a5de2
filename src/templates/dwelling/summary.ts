import { t } from '../../core/text';
import { per } from '../../methods/be-per/source';
import { balanceChart, NET_NEED } from '../heating/balance-rows';
import { f, later, type SheetBuilder, type Summary, type Term } from '../kit';
import type { Result } from '../kit/summary/results';
import type { Balances } from './balances';
import { INDICATOR, NET_COOLING } from './cooling';
import { CHARACTERISTIC, EMISSIONS, type Energy, type EnergyUse, USES } from './energy';
import { LABEL, LEVEL, type Levels, SPECIFIC } from './levels';
import { Variants } from './variants';

export interface Outcome {
  levels: Levels;
  limits: Record<'eW' | 'eSpec' | 'overheating', Term>;
  balances: Balances;
  energy: Energy;
  k: Term;
  /** Each sector's overheating indicator. */
  bySector: Term;
}

/** The rest of the summary, after the envelope's requirements, and the same results as variants. */
export function summarise({ sheet, results }: Summary, variants: SheetBuilder, outcome: Outcome): void {
  const { levels, limits, balances, energy } = outcome;
  const level = { ...LEVEL, value: levels.level };
  const specific = { ...SPECIFIC, value: levels.specific };
  const overheating = { ...INDICATOR, clause: per('8.2', 'Eq. 419'), value: balances.overheating.year };
  results.requirement({ ...level, unrounded: levels.unrounded, limit: limits.eW });
  results.requirement({ ...specific, unrounded: specific.value, limit: limits.eSpec });
  results.requirement({ ...overheating, limit: limits.overheating, must: '<' });
  // U_max is not judged on an entered H_T, nor are the ventilation flows.
  results.verdict();

  const others: Result[] = [
    { ...LABEL, value: levels.label },
    { ...EMISSIONS, value: energy.co2.year },
    { ...NET_NEED, value: balances.need.year },
    { ...NET_COOLING, value: balances.cooling.year },
    {
      ...INDICATOR,
      label: t('Overheating of the warmest sector', 'Surchauffe du secteur le plus chaud'),
      clause: per('8.2', 'Eq. 62'),
      value: f`MAX(${outcome.bySector})`,
    },
  ];
  const uses: Result[] = Object.entries(USES).map(([use, { label, primaryAt }]) => ({
    label,
    symbol: `E_p,${use}`,
    unit: 'MJ',
    clause: primaryAt,
    value: energy.primary[use as EnergyUse].year,
  }));
  const characteristic = { ...CHARACTERISTIC, value: energy.primary.total.year };
  results.section(t('Other results, for a year', 'Autres résultats, sur un an'));
  for (const result of others) results.result(result);
  results.section(t('Primary energy by use', 'Énergie primaire par poste'));
  for (const result of [...uses, characteristic]) results.result(result);
  sheet.chart(balanceChart(balances.months, balances));

  const k = {
    label: t('Overall insulation level', 'Niveau d’isolation globale'),
    symbol: 'K',
    decimals: 0,
    value: outcome.k,
  };
  const unrounded = {
    ...LEVEL,
    label: t('E_w, unrounded', 'E_w non arrondi'),
    decimals: 2,
    value: levels.unrounded,
  };
  // This row also ties the sheet to its summary, where a workbook holds several dwellings.
  const problems = {
    label: t('Open problems', 'Problèmes ouverts'),
    decimals: 0,
    value: later(() => results.openProblems),
  };
  variants.add(
    new Variants(variants, [
      k,
      level,
      unrounded,
      specific,
      overheating,
      ...others.slice(0, -1),
      ...uses.map((use) => ({
        ...use,
        label: t(`${use.label.en} (primary energy)`, `${use.label.fr} (énergie primaire)`),
      })),
      characteristic,
      problems,
    ]),
  );
}
