import { strToU8, zipSync } from 'fflate';
import { MOST_UNZIPPED_BYTES } from '../../../src/hosts/xlsx/package';
import { MOST_CELLS, readXlsx } from '../../../src/hosts/xlsx/read';
import { fromStored } from '../../../src/hosts/xlsx/stored-calls';
import { relations, xlsx } from './files';

const cellsIn = async (rows, options) => (await readXlsx(xlsx({ Data: rows }, options))).sheets[0].cells;

test.each([
  ['_xldudf_EPB_U_VALUE(A1,2)', '=EPB.U_VALUE(A1,2)'],
  ['1+[1]!_xldudf_EPB_U_VALUE(A1)', '=1+EPB.U_VALUE(A1)'],
  ["'C:\\My files\\a.xlsx'!_xldudf_epb_u_value(A1)", '=EPB.U_VALUE(A1)'],
  ['(_xlfn.SINGLE(_xldudf_EPB_U_VALUE((A1)))+1)', '=(EPB.U_VALUE((A1))+1)'],
  ['_xlfn._xlws.SORT(A1:A2)&"_xlfn.x"', '=SORT(A1:A2)&"_xlfn.x"'],
  ['_xlfn.LET(_xlpm.x,1,_xlpm.x)', '=LET(x,1,x)'],
  ['"EPB.U_VALUE(1)"', '="EPB.U_VALUE(1)"'],
])('the stored %s is typed %s', (stored, formula) => {
  expect(fromStored(stored)).toEqual({ formula });
});

test('a call stored as it is typed will not bind', () => {
  expect(fromStored('EPB.U_VALUE(A1)')).toEqual({ formula: '=EPB.U_VALUE(A1)', unbound: true });
});

test('shared formulas are written out, and an array keeps its result on its first cell', async () => {
  const rows = `<row r="1"><c r="A1"><f t="shared" si="0" ref="A1:A2">_xldudf_EPB_T_MONTH(D1)+$E$1</f><v>0</v></c>
    <c r="B1" cm="1"><f t="array" ref="B1:B2">D1:D2</f><v>1</v></c><c r="C1" t="b"><f t="array" ref="C1">D1=2</f><v>0</v></c></row>
    <row r="2"><c r="A2" t="str"><f t="shared" si="0"/><v/></c><c r="B2"><v>2</v></c></row>`;
  expect(await cellsIn(rows)).toEqual([
    { row: 0, column: 0, formula: '=EPB.T_MONTH(D1)+$E$1', value: 0 },
    { row: 0, column: 1, formula: '=D1:D2', value: 1, spill: [[1], [2]] },
    { row: 0, column: 2, formula: '=D1=2', value: false },
    { row: 1, column: 0, formula: '=EPB.T_MONTH(D2)+$E$1', value: '' },
  ]);
});

test('cells without addresses, prefixed elements, rich text and dates are read', async () => {
  const rows = `<row><c t="inlineStr"><is><r><t>=1</t></r><r><t>+1_x000A_</t></r><rPh><t>no</t></rPh></is></c><c/>
    <c t="d"><v>2000-01-01T12:00:00</v></c></row><row><c t="e"><v>#N/A</v></c></row>`;
  const rewrite = (xml) => xml.replace(/<(\/?)/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
  expect(await cellsIn(rows, { rewrite })).toEqual([
    { row: 0, column: 0, value: '=1+1\n' },
    { row: 0, column: 2, value: 36526.5 },
    { row: 1, column: 0, value: { error: '#N/A' } },
  ]);
});

test('a date counted from 1904 is the same day', async () => {
  const parts = {
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  const options = { before: '<workbookPr date1904="1"/>', related: [['styles', 'styles.xml']], parts };
  const cells = await cellsIn('<row><c s="1"><v>35064</v></c><c><v>35064</v></c></row>', options);
  expect(cells.map(({ value }) => value)).toEqual([36526, 35064]);
});

test('names of every kind are kept, and a drawing that is broken does not matter', async () => {
  const names = `<definedName name="Area" localSheetId="1">'L''été'!$B$1</definedName><definedName name="Area">Data!$B$1</definedName>
    <definedName name="Rate">0.5</definedName><definedName name="_xlnm.Print_Area" localSheetId="0">Data!$A$1</definedName>`;
  const parts = {
    'xl/worksheets/_rels/sheet1.xml.rels': relations(['drawing', '../drawings/d.xml']),
    'xl/drawings/d.xml': '<broken',
  };
  const row = '<row><c><f>Area*Rate</f></c></row>';
  const { sheets, names: read } = await readXlsx(xlsx({ Data: row, "L'été": row }, { names, parts }));
  expect(read).toEqual({ Area: 'Data!$B$1', Rate: '0.5' });
  expect(sheets.map(({ cells }) => cells[0].formula)).toEqual(['=Area*Rate', "='L''été'!$B$1*Rate"]);
});

const compound = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);

/** Only the zip's directory is changed: the refusal must come before anything is unzipped. */
function claimingSize(size) {
  const bytes = Buffer.from(zipSync({ part: strToU8('a') }, { level: 0 }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  [/is an \.xls file/, () => compound('Workbook')],
  [/encrypted with a password/, () => compound('EncryptedPackage')],
  [/is empty/, () => new Uint8Array()],
  [/not an \.xlsx/, () => strToU8('a;b')],
  [/OpenDocument/, () => zipSync({ 'content.xml': strToU8('<a/>') })],
  [/holds no workbook/, () => zipSync({ 'word/document.xml': strToU8('<a/>') })],
  [/damaged: its zip archive is cut short/, () => xlsx({ Data: '' }).slice(0, 300)],
  [/damaged: xl\/worksheets\/sheet1.xml is not sound XML/, () => xlsx({ Data: '<row>' })],
  [/damaged: the value of cell A1/, () => xlsx({ Data: '<row><c r="A1" t="s"><v>7</v></c></row>' })],
  [/damaged: a cell lies outside/, () => xlsx({ Data: '<row r="99999999"><c><v>7</v></c></row>' })],
  [/the limit is 250 MB/, () => claimingSize(MOST_UNZIPPED_BYTES + 1)],
  [/the limit is 1,000,000 filled cells/, () => xlsx({ Data: '<c></c>'.repeat(MOST_CELLS + 1) })],
])('a file is refused with %s', async (message, file) => {
  await expect(readXlsx(file())).rejects.toThrow(message);
});
