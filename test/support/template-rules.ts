import { isCallNode, parse, tokenize } from '@borgar/fx';
import { live } from '../../src/audit/calculation';
import { check } from '../../src/audit/check/check';
import { buildWorkbook } from '../../src/templates/kit/template';
import { chainsOf } from '../../src/workbook/chains';
import { customCallsIn, functionsIn } from '../../src/workbook/formulas';
import { cellsOf } from '../../src/workbook/lookup';
import { problemsOf } from '../../src/workbook/values';
import { clippedCells } from './clipped';
import { calculated, calculatedExample } from './workbooks';

/** Not volatile, and known to every Excel without a prefix in the file. */
const NATIVE =
  `ABS AND AVERAGE CHOOSE COS COUNT COUNTA COUNTIF COUNTIFS DATE EXP FIND IF IFERROR INDEX INT ISERROR ISNA
  ISNUMBER ISTEXT LEFT LN MATCH MAX MID MIN MOD N NOT OR PI RADIANS ROUND ROUNDDOWN ROUNDUP SIN SQRT SUM SUMIF SUMIFS
  SUMPRODUCT TRIM YEAR`.split(/\s+/);

const isCustom = (node) => isCallNode(node) && node.callee.name.startsWith('EPB.');

/** The greatest number of calls, or of those that `counts`, that stand inside one another. */
function nesting(node, counts) {
  const below = Math.max(0, ...(node?.arguments ?? []).map((child) => nesting(child, counts)));
  return below + (counts(node) ? 1 : 0);
}

const numbersOf = (workbook) =>
  cellsOf(workbook).flatMap(({ formula, value }) => (formula && typeof value === 'number' ? [value] : []));

const inBothLanguages = async (template, example?) => [
  await calculatedExample(template, example),
  await calculated(buildWorkbook(template, { example, language: 'fr' })),
];

/** The same figures in both, no fault in the audit, and every value shown whole. */
async function expectSound(english, french) {
  expect(numbersOf(french.workbook)).toEqual(numbersOf(english.workbook));
  for (const { workbook } of [english, french]) {
    expect((await check(live(workbook), 'en')).findings.faults).toEqual([]);
    expect(clippedCells(workbook)).toEqual([]);
  }
}

/** The rules that every template keeps. `depth` is its budget for chained custom calls. */
export function describeTemplateRules(template, { depth }) {
  const examples = Object.keys(template.examples);

  describe(`${template.id} keeps the rules for templates`, () => {
    test(`it has no circle and is at most ${depth} calls deep`, () => {
      const { longest, circular } = chainsOf(buildWorkbook(template, { example: examples[0] }));
      expect(circular).toEqual([]);
      expect(longest.length > depth ? longest : []).toEqual([]);
    });

    test('its formulas are within the limits of Excel and nest no custom call in another', () => {
      // A second copy has the longest formulas, since its sheets' names take a suffix.
      const options = { example: examples[0], language: 'fr' };
      const taken = { sheets: buildWorkbook(template, options).sheets.map(({ name }) => name), names: [] };
      const formulas = cellsOf(buildWorkbook(template, { ...options, taken })).flatMap(
        (cell) => cell.formula ?? [],
      );
      const native = new Set(formulas.flatMap(functionsIn).filter((name) => !name.startsWith('EPB.')));
      expect([...native].filter((name) => !NATIVE.includes(name))).toEqual([]);
      const unfit = formulas.filter((formula) => {
        const tokens = tokenize(formula);
        const tree = parse(tokens);
        const tooLong = formula.length > 8192 || tokens.some((token) => token.value.length > 257);
        return tooLong || nesting(tree, isCallNode) > 64 || nesting(tree, isCustom) > 1;
      });
      expect(unfit).toEqual([]);
      expect(formulas.flatMap(customCallsIn).length).toBeGreaterThan(0);
    });

    test('blank, it shows no error and asks for its inputs, alike in both languages', async () => {
      const [english, french] = await inBothLanguages(template);
      for (const { workbook, names } of [english, french]) {
        expect(problemsOf(workbook).filter(({ kind }) => kind !== 'missing')).toEqual([]);
        expect(names.Open_problems).toBeGreaterThan(0);
      }
      expect(english.names.Verdict ?? 'withheld').toBe('withheld');
      await expectSound(english, french);
    });

    test.each(examples)('%s has no problem, alike in both languages', async (example) => {
      const [english, french] = await inBothLanguages(template, example);
      expect([...english.problems, ...french.problems]).toEqual([]);
      expect(english.names.Open_problems).toBe(0);
      await expectSound(english, french);
    });
  });
}
