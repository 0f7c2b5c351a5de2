import { t } from '../../../core/text';
import { FR_EMISSIVITY, FR_UG, FR_UG_DECLARED } from '../../../functions/fr/glazing/glass';
import { TRANSMITTANCE } from '../../../functions/measures';
import { UNCOATED } from '../../../methods/fr/glazing/tables/glass';
import { thU } from '../../../methods/fr/sources';
import { type Book, call, f, given, iff, is, maybe, type SheetBuilder, type Term } from '../../kit';
import { span } from '../../kit/span';
import { caption, type Example, inputsOf, listTable } from '../entries';

export const GLAZING_SHEET = {
  name: t('Glazing', 'Vitrage'),
  intro: t(
    'List the panes from outside to inside, each with the gap behind it. A gas counts only if its share is certified. A CE-marked glazing takes its declared value instead.',
    'Listez les verres de l’extérieur vers l’intérieur, chacun avec la lame qui le suit. Un gaz ne compte que si son taux est certifié. Un vitrage marqué CE prend plutôt sa valeur déclarée.',
  ),
};

const BASES = { panes: { fr: 'verres', nl: 'ruiten' }, 'CE mark': { fr: 'marquage CE', nl: 'CE-markering' } };

/** Returns the ranges that FR_UG takes. */
function composition(book: Book, sheet: SheetBuilder, evidence: Term, example: Example | undefined) {
  const { args } = FR_UG;
  const { list, table, column } = listTable(book, sheet, example, {
    id: 'panes',
    title: t('Panes and gaps', 'Verres et lames'),
    item: t('Pane', 'Verre'),
    rows: 4,
  });
  const thickness = column('thickness', { ...caption('Thickness', 'Épaisseur', 'd'), accepts: args.panes });
  const gap = column('gap', {
    ...caption('Width of the next gap', 'Épaisseur de la lame suivante', 's'),
    accepts: args.gaps,
    optional: true,
    width: 13,
  });
  const when = given(gap);
  const gas = column('gas', { ...caption('Gas', 'Gaz'), accepts: args.gas, default: 'air', when });
  const hasGas = f`AND(${when},NOT(${is(gas, 'air')}))`;
  const fill = column('fill', {
    ...caption('Share of the gas', 'Taux de remplissage'),
    accepts: args.fill,
    when: hasGas,
  });

  const used = sheet.table(list, { title: t('Values used', 'Valeurs retenues') });
  const gases = used.calc({ ...caption('Gas', 'Gaz'), text: true, width: 10, when, formula: gas });
  const fills = used.calc({
    ...caption('Share of the gas', 'Taux de remplissage'),
    clause: thU('2.3.1.3.4'),
    decimals: 2,
    when: hasGas,
    formula: fill,
  });
  const faces = [
    t('outer face of the gap', 'face extérieure de la lame'),
    t('inner face of the gap', 'face intérieure de la lame'),
  ].map(({ en, fr }, index) => {
    const id = `emissivity_${index + 1}`;
    const declared = column(id, {
      ...caption(`Emissivity, ${en}`, `Émissivité, ${fr}`, `ε_n,${index + 1}`),
      accepts: args.emissivities,
      default: UNCOATED,
      when,
      width: 14,
    });
    const formula = call(FR_EMISSIVITY, { declared, evidence });
    return used.calc({
      ...caption(`Useful emissivity, ${en}`, `Émissivité utile, ${fr}`, `ε_n,${index + 1}`),
      decimals: 2,
      width: 14,
      when,
      formula,
    }).all;
  });
  return {
    list,
    count: table.count,
    ranges: {
      panes: thickness.all,
      gaps: gap.all,
      emissivities: span(...faces),
      gas: gases.all,
      fill: fills.all,
    },
  };
}

export function glazing(book: Book, sheet: SheetBuilder, example: Example | undefined) {
  const form = sheet.form();
  const input = inputsOf(form, example);
  const name = input('Project_name', { ...caption('Project', 'Projet'), accepts: 'text', optional: true });
  const basis = input('Glazing_basis', {
    ...caption(
      'Source of U_g: the panes below, or a CE mark',
      'Origine de U_g : verres ci-dessous ou marquage CE',
    ),
    clause: thU('2.2.1.1'),
    accepts: { choices: BASES },
    default: 'panes',
  });
  const [fromPanes, fromMark] = [is(basis, 'panes'), is(basis, 'CE mark')];
  const tilt = input('Tilt', {
    ...caption('Tilt (90° is vertical)', 'Inclinaison (90° à la verticale)'),
    clause: thU('2.3.1.3.3'),
    accepts: FR_UG.args.tilt,
    default: 90,
    when: fromPanes,
  });
  const evidence = input('Emissivity_evidence', {
    ...caption('Evidence for the coatings’ emissivity', 'Justification de l’émissivité des couches'),
    clause: thU('2.3.1.3.2'),
    accepts: FR_EMISSIVITY.args.evidence,
    default: 'test report',
  });
  const mark = { clause: thU('2.2.1.1'), when: fromMark };
  const declared = input('U_g_declared', {
    ...caption('Declared transmittance', 'Coefficient déclaré', 'U_g,d'),
    ...mark,
    accepts: TRANSMITTANCE,
    decimals: 1,
  });
  const kind = input('Glazing_kind', {
    ...caption('Coating and fill', 'Couche et remplissage'),
    ...mark,
    accepts: FR_UG_DECLARED.args.kind,
  });

  const { list, count, ranges } = composition(book, sheet, evidence, example);
  const when = f`OR(${fromMark},${count}>0)`;
  const exact = form.calc({
    ...caption('Transmittance before rounding', 'Coefficient du vitrage avant arrondi', 'U_g'),
    name: 'U_g_unrounded',
    clause: thU('2.3.1.1, 2.2.1.1'),
    when,
    formula: iff(
      fromPanes,
      call(FR_UG, { ...ranges, tilt }),
      call(FR_UG_DECLARED, { u_declared: declared, kind }),
    ),
  });
  const uG = form.calc({
    ...caption('Transmittance of the glazing', 'Coefficient du vitrage', 'U_g'),
    name: 'U_g',
    clause: thU('2.3.1.4.1'),
    decimals: 1,
    result: true,
    formula: iff(given(exact), f`ROUND(${exact},1)`, maybe(exact)),
    enteredInstead: { accepts: TRANSMITTANCE },
  });
  const requireWhen = (wanted: Term) => list.requireWhen(f`AND(${fromPanes},${uG.isEmpty},${wanted})`);
  return { name, uG, requireWhen };
}
