import { t } from '../../core/text';
import { nc, numerical } from '../../methods/be-junctions/source';
import { SOIL_RULE } from '../../methods/be-numerical/rules';
import { GRID_RULE } from '../../methods/be-numerical/simulation';
import { f, type Summary, type Term } from '../kit';
import type { Particulars, Purpose } from './purpose';
import type { Flows, grid, surface } from './simulation';
import type { transmittances } from './transmittances';

type Shown = Purpose &
  Particulars &
  Flows &
  ReturnType<typeof grid> &
  ReturnType<typeof surface> &
  ReturnType<typeof transmittances> & { limit: Term; shortfalls: { cutOff: Term; soil: Term } };

function findings({ results }: Summary, shown: Shown): void {
  results.section(t('Results', 'Résultats'));
  results.requirement({
    label: t(
      'Linear junction, EPB-compliant up to its limit',
      'Nœud linéaire, PEB-conforme jusqu’à sa limite',
    ),
    symbol: 'Ψ_e',
    unit: 'W/(m·K)',
    decimals: 2,
    clause: nc('4.2', 'Table 1'),
    value: shown.psiReported,
    unrounded: shown.psi,
    limit: shown.limit,
  });
  results.result({
    label: t('Point junction', 'Nœud ponctuel'),
    symbol: 'χ_e',
    unit: 'W/K',
    clause: numerical('7.1', 'Eq. 7'),
    value: shown.chiReported,
  });
  results.result({
    label: t('Element alone', 'Paroi seule'),
    symbol: 'U',
    unit: 'W/(m²·K)',
    clause: numerical('7.5', 'Eq. 15'),
    value: shown.u,
  });
  results.result({
    label: t('Heat leaving the interior', 'Flux quittant l’intérieur'),
    symbol: 'Φ',
    unit: 'W',
    decimals: 3,
    clause: numerical('8.2'),
    value: shown.flow,
  });
  results.result({
    label: t('Lowest inside surface temperature', 'Température de surface intérieure minimale'),
    symbol: 'θ_si,min',
    unit: '°C',
    value: shown.lowest,
  });
  results.result({
    label: t('Temperature factor at that point', 'Facteur de température en ce point'),
    symbol: 'f_Rsi',
    decimals: 2,
    value: shown.factor,
  });
}

function modellingRules({ results }: Summary, shown: Shown): void {
  results.section(t('Modelling rules', 'Règles de modélisation'));
  results.result({
    label: t('Cells of the grid', 'Mailles de la grille'),
    symbol: 'N',
    decimals: 0,
    value: shown.cells,
  });
  results.requirement({
    label: t('Change in the flow on doubling the grid', 'Variation du flux en doublant la grille'),
    symbol: 'ΔΦ/Φ',
    format: '0.00%',
    clause: GRID_RULE,
    value: shown.change,
    limit: shown.mostChange,
  });
  results.requirement({
    label: t('Resulting change in Ψ_e', 'Variation de Ψ_e qui en résulte'),
    symbol: 'ΔΨ_e',
    unit: 'W/(m·K)',
    decimals: 4,
    clause: numerical('8.2'),
    value: shown.psiChange,
    limit: shown.mostPsiChange,
  });
  results.requirement({
    label: t('Shortfall to the cut-off planes', 'Longueur manquante aux plans de coupe'),
    unit: 'm',
    clause: numerical('6.1.1.1', 'Eq. 1'),
    value: shown.shortfalls.cutOff,
    limit: f`0`,
  });
  results.requirement({
    label: t('Shortfall in the extent of the soil', 'Étendue manquante du massif de sol'),
    unit: 'm',
    clause: SOIL_RULE,
    value: shown.shortfalls.soil,
    limit: f`0`,
  });
}

export function summarise(summary: Summary, shown: Shown): void {
  const { results } = summary;
  results.words(t('Junction', 'Nœud constructif'), shown.name);
  results.words(t('Detail', 'Détail'), shown.detail);
  results.words(t('Simplifications', 'Simplifications'), shown.simplifications);
  results.words(t('Equivalent conductivities', 'Conductivités équivalentes'), shown.equivalents);
  findings(summary, shown);
  modellingRules(summary, shown);
  results.verdict(t('Limit and modelling rules', 'Limite et règles de modélisation'));
  results.note(
    t(
      'A junction over its limit is allowed, but must be listed in the envelope with its Ψ_e, even under option B.',
      'Un nœud qui dépasse sa limite est admis, mais doit figurer dans l’enveloppe avec son Ψ_e, même en option B.',
    ),
  );
  results.note(
    t(
      'Finite-volume solver of this add-in, tested on the four cases of EN ISO 10211. To use the result in the envelope template, type =Psi_e or =Chi_e in its list of junctions.',
      'Solveur aux volumes finis de ce complément, testé sur les quatre cas de l’EN ISO 10211. Pour reprendre le résultat dans le modèle d’enveloppe, tapez =Psi_e ou =Chi_e dans sa liste de nœuds.',
    ),
  );
}
