import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { convert } from '../../scripts/libreoffice';
import { live } from '../../src/audit/calculation';
import { planReviewCopy } from '../../src/audit/review-plan';
import { calculate } from '../../src/hosts/univer/calculate';
import { readXlsx } from '../../src/hosts/xlsx/read';
import { writeReviewCopy } from '../../src/hosts/xlsx/review-copy';
import { writeXlsx } from '../../src/hosts/xlsx/write';
import { buildWorkbook } from '../../src/templates/kit/template';
import { placeAddress } from '../../src/workbook/address';
import { cellsOf, Lookup } from '../../src/workbook/lookup';
import { cottage } from '../audit/cottage';
import { cellAt, heatingExample, house, own, renameSheet, typed } from '../audit/support';
import { relations, xlsx } from '../hosts/xlsx/files';
import { epb, scratchFolder } from '../support/cli';
import { describeWith } from '../support/describe-with';
import { expectClose } from '../support/expect';

const path = scratchFolder();
const [original, copy] = [path('house.xlsx'), path('review.xlsx')];
const read = (file) => readXlsx(readFileSync(file));
const partsOf = (file) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(file))).map(([name, part]) => [name, strFromU8(part)]),
  );

async function saved(name, content) {
  writeFileSync(path(name), content instanceof Uint8Array ? content : await writeXlsx(content));
  return path(name);
}

beforeAll(async () => {
  await saved('house.xlsx', await house());
  expect(await epb('review', original, '-o', copy)).toMatchObject({ code: 0 });
});

describe('the review copy', () => {
  test('has values for calls, and the native formulas and looks of the original', async () => {
    const [before, after] = [await read(original), new Lookup(await read(copy))];
    const [calls, natives] = [true, false].map((wanted) =>
      cellsOf(before).filter(({ formula = '' }) => formula.includes('EPB.') === wanted),
    );
    expect(natives.map((cell) => after.cell(cell))).toEqual(natives);
    expect(calls.map((cell) => after.cell(cell).value)).toEqual(calls.map(({ value }) => value));
    const [was, is] = [partsOf(original), partsOf(copy)];
    const sheets = Object.keys(is).filter((name) => /worksheets\/sheet\d+\.xml$/.test(name));
    expect(
      sheets.filter((name) => /_xldudf_/.test(is[name]) || !/<sheetProtection sheet="1"/.test(is[name])),
    ).toEqual([]);
    const styles = (xml) => xml.match(/ s="\d+"/g);
    expect(styles(is['xl/worksheets/sheet2.xml'])).toEqual(styles(was['xl/worksheets/sheet2.xml']));
    expect(is['xl/charts/chart1.xml']).toBe(was['xl/charts/chart1.xml']);
  });

  test('has each call and its clause in a note and in a list', async () => {
    const notes = Object.entries(partsOf(copy)).filter(([name]) => name.includes('comments'));
    expect(notes.join()).toMatch(/EPB\.QHEAT_NET_MONTH\(D3,[^<]*PER 2019 §7\.2, Eq\. 15[^<]*month = Jan/);
    const list = (await read(copy)).sheets.at(-1).cells.map(({ value }) => value);
    expect(list).toEqual(
      expect.arrayContaining([expect.stringMatching(/^EPB\.U_VALUE\(/), 'PER 2019 §7.2, Eq. 15']),
    );
  });

  test('of a file from Excel keeps the native part of a formula and the user’s note, and renews stale values', async () => {
    const rows = `<row r="1"><c r="A1"><v>3</v></c><c r="B1" cm="1"><f t="array" ref="B1">A1*_xldudf_EPB_U_VALUE(0.83,1)</f><v>9</v></c>
      <c r="C1"><f>B1+1</f><v>10</v></c><c r="D1"><f>Wall</f><v>1</v></c></row>`;
    const file = xlsx(
      { Own: rows },
      {
        names: '<definedName name="Wall">_xldudf_EPB_U_VALUE(0.83,1)</definedName>',
        after: '<legacyDrawing r:id="rId2"/>',
        related: [['calcChain', 'calcChain.xml']],
        parts: {
          'xl/calcChain.xml': '<calcChain/>',
          'xl/worksheets/_rels/sheet1.xml.rels': relations(
            ['comments', '../comments1.xml'],
            ['vmlDrawing', '../notes.vml'],
          ),
          'xl/comments1.xml':
            '<comments><authors/><commentList><comment ref="B1"><text><t>Mine</t></text></comment></commentList></comments>',
          'xl/notes.vml': '<xml><br></xml>',
        },
      },
    );
    const output = path('own-review.xlsx');
    expect(await epb('review', await saved('own.xlsx', file), '-o', output)).toMatchObject({
      code: 1,
      err: expect.stringContaining('1 fault'),
    });
    const { sheets, names } = await read(output);
    expect(
      sheets[0].cells.map(({ formula, value }) => [
        formula?.replace(/\*.*/, '*'),
        Math.round(value * 1e6) / 1e6,
      ]),
    ).toEqual([
      [undefined, 3],
      ['=A1*', 3],
      ['=B1+1', 4],
      [undefined, 1],
    ]);
    expect(Object.keys(names)).toEqual(['EPB_review_copy']);
    expect(partsOf(output)['xl/comments1.xml']).toMatch(/Mine.*EPB\.U_VALUE/s);
    expect(Object.keys(partsOf(output))).not.toContain('xl/calcChain.xml');
  });
});

describeWith('LibreOffice', 'through LibreOffice', () => {
  test('the review copy, recalculated, has no error and the same results', async () => {
    const heating = await heatingExample();
    const plan = await planReviewCopy(live(heating), 'en');
    await saved('heating-review.xlsx', writeReviewCopy(await writeXlsx(heating), plan));
    // A wrong stored result shows that LibreOffice really does recalculate.
    const spoilt = partsOf(path('heating-review.xlsx'));
    const formula = /(<f>[^<]*SUM\([^<]*<\/f><v>)[^<]+/g;
    for (const name of Object.keys(spoilt)) spoilt[name] = Buffer.from(spoilt[name].replace(formula, '$1-7'));
    const result = await read(
      convert(await saved('spoilt.xlsx', zipSync(spoilt)), 'xlsx', path('out'), { recalculate: true }),
    );
    expect(cellsOf(result).filter(({ value }) => value?.error)).toEqual([]);
    const [numbers, lookup] = [
      cellsOf(heating).filter(({ value }) => typeof value === 'number'),
      new Lookup(result),
    ];
    expectClose(
      numbers.map((cell) => lookup.cell(cell).value),
      numbers.map(({ value }) => value),
      1e-9,
    );
  });

  test('a re-saved workbook keeps its marks, and has just the fault that it had', async () => {
    const workbook = renameSheet(await house(), 'Balance', "Bilan d'été");
    const { value } = cellAt(workbook, 'Q_gains');
    await epb(
      'mark',
      await saved('renamed.xlsx', typed(workbook, { Q_gains: value })),
      'Q_heat_net',
      '-o',
      path('marked.xlsx'),
    );
    const { faults, marks } = JSON.parse(
      (await epb('check', convert(path('marked.xlsx'), 'xlsx', path('out')), '--json')).out,
    );
    expect(faults).toMatchObject([{ kind: 'overwritten', cell: placeAddress(cellAt(workbook, 'Q_gains')) }]);
    expect(marks).toMatchObject([
      { cell: placeAddress(cellAt(workbook, 'Q_heat_net')), state: 'checked', lapsed: null },
    ]);
  });
});

test('the report stands alone, has every part, and keeps a user’s text as text', async () => {
  const name = '<script>alert("=1+1")</script>';
  const file = await saved('named.xlsx', typed(await house(), { Project_name: { value: name } }));
  await epb('report', file, '-o', path('report.html'));
  const html = readFileSync(path('report.html'), 'utf8');
  expect(html).not.toMatch(/<script|<link|<img|https?:|url\(/);
  const text = html.replace(/<[^>]*>/g, ' ').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const need = Math.round(cellAt(await house(), 'Q_heat_net').value).toLocaleString('en');
  for (const part of [
    name,
    need,
    'PIR insulation',
    '0.023',
    'Defaults in use',
    'recalculation gives',
    'Monthly balance',
    'PER 2019',
    'workbook format 1',
  ])
    expect(text).toContain(part);
  expect(html.match(/<rect /g)).toHaveLength(12);
});

test('the findings are in the workbook’s language, unless another is asked for', async () => {
  const file = await saved('vierge.xlsx', await calculate(buildWorkbook(cottage, { language: 'fr' })));
  expect((await epb('check', file)).out).toContain('Valeurs par défaut');
  expect((await epb('check', file, '--lang', 'en')).out).toContain('Defaults in use');
});

describe('on a small workbook', () => {
  const names = { Depth: 'Own!$A$1', U_wall: 'Own!$B$1', Loop: 'Own!$C$1', Other: 'Own!$D$1' };
  const wall = (depth) => own({ A1: depth, B1: '=EPB.U_VALUE(A1,1)' }, { U_wall: names.U_wall });

  test('explain prints the steps, and diff the change', async () => {
    const [thin, thick] = [await saved('thin.xlsx', wall(0.33)), await saved('thick.xlsx', wall(0.83))];
    expect(await epb('explain', thick, 'u_wall')).toMatchObject({
      code: 0,
      out: expect.stringMatching(/thicknesses = 0.83 m.*R_T = 1 m²·K\/W +DRT.*Eq\. 3/s),
    });
    expect(await epb('diff', thin, thick)).toMatchObject({
      code: 0,
      out: expect.stringMatching(/Own!A1 +0.33 → 0.83.*U_wall +2 → 1 \(-50%\)/s),
    });
  });

  test('check finds a call that will not bind', async () => {
    const file = await saved('bare.xlsx', xlsx({ Own: '<row><c><f>EPB.ETA_UTIL(1,15)</f></c></row>' }));
    const { code, out } = await epb('check', file, '--json');
    expect([code, JSON.parse(out).faults]).toMatchObject([1, [{ kind: 'unbound', cell: 'Own!A1' }]]);
  });

  test('calc withholds what follows a circle, or a formula that it cannot bring up to date', async () => {
    const file = await saved(
      'circle.xlsx',
      own({ A1: 1, C1: '=C2+1', C2: '=C1', D1: { formula: '=MYMACRO(A1)', value: 4 } }, names),
    );
    expect(await epb('calc', file)).toMatchObject({
      code: 1,
      out: expect.stringMatching(/Loop +\(withheld\)\nOther +4 +\(unchecked\)/),
      err: expect.stringContaining('depends on itself'),
    });
    expect(JSON.parse((await epb('calc', file, '--json', '--set', 'Depth=2')).out)).toMatchObject({
      Loop: null,
      Other: null,
    });
  });

  test.each([
    [['review', original, '-o', original, '--force'], /is the input/],
    [['report', original, '-o', path('a.pdf')], /\.html/],
    [['explain', path('thin.xlsx'), 'Height'], /"Height" is neither.*Own/],
    [['check', path('absent.xlsx')], /no such file/],
  ])('%j is a wrong call', async (args, message) => {
    await saved('thin.xlsx', wall(0.33));
    expect(await epb(...args)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
  });
});
