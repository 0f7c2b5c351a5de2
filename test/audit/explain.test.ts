import { tokenize } from '@borgar/fx';
import { dependentsOf, explain } from '../../src/audit/explain/explain';
import { scalarOf } from '../../src/audit/explain/operands';
import { textOfTree, treeOf } from '../../src/audit/explain/syntax';
import { traceCalls, traceCell } from '../../src/audit/explain/trace-cell';
import { sameValue } from '../../src/audit/shown';
import { Subject } from '../../src/audit/subject';
import { ENGINE } from '../../src/cli/engine';
import { exampleFormula } from '../../src/functions/notation';
import { FUNCTIONS } from '../../src/functions/registry';
import { calculate } from '../../src/hosts/univer/calculate';
import { steps } from '../support/functions';
import { tableCell } from '../support/workbooks';
import { heatingExample, house, own, typed } from './support';

let subject, real;
beforeAll(async () => {
  [subject, real] = [new Subject(await house()), new Subject(await heatingExample())];
});

const explained = (on, reference, engine) => explain(on, on.lookup.place(reference), 'en', engine);
const ownCell = async (entries, engine) =>
  explained(new Subject(await calculate(own(entries))), 'Own!B1', engine);
const linksOf = ({ sources, calls }) =>
  [...sources, ...calls.flatMap(({ args }) => args.flatMap((arg) => arg.sources))].flatMap(
    ({ links }) => links,
  );

test('a call shows its arguments, their cells, and its steps; the guard stays behind', async () => {
  const { applied, formula, title, calls } = await explained(
    subject,
    tableCell(subject.workbook, 'Constructions', 'Cavity wall', 'Transmittance'),
  );
  expect([title, applied, formula]).toEqual([
    'Cavity wall: Transmittance U',
    expect.stringMatching(/^=EPB\.U_VALUE\(/),
    expect.stringMatching(/^=IF\(/),
  ]);
  const [{ args, steps }] = calls;
  expect(args[1].sources[0].links).toContainEqual(
    expect.objectContaining({
      title: 'Cavity wall › PIR insulation: Conductivity λ',
      value: '0.023 W/(m·K)',
    }),
  );
  expect(steps[0]).toMatchObject({
    kind: 'table',
    symbol: 'R_si',
    value: '0.13 m²·K/W',
    clause: expect.stringContaining('Table 1'),
  });
  expect(steps).toContainEqual(
    expect.objectContaining({ value: '0.4375 m²·K/W', clause: expect.stringContaining('Eq. 1') }),
  );
});

test('links lead from the yearly need down to a layer’s λ, and back', async () => {
  const isConductivity = ({ title, value }) => /›.*λ/.test(title) && value.endsWith('W/(m·K)');
  const reachedFrom = new Map([[(await explained(real, 'Q_heat_net')).address, undefined]]);
  let target;
  for (const address of reachedFrom.keys()) {
    const explanation = await explained(real, address);
    if (isConductivity(explanation)) target ??= address;
    for (const link of linksOf(explanation))
      if (!reachedFrom.has(link.address)) reachedFrom.set(link.address, address);
  }
  expect(target).toMatch(/^Constructions!/);
  for (let address = target; reachedFrom.get(address); address = reachedFrom.get(address)) {
    expect(dependentsOf(real, real.lookup.place(address), 'en').map((link) => link.address)).toContain(
      reachedFrom.get(address),
    );
  }
});

test('every call of a real example can be run again, and whatever the reader reads agrees with the engine', async () => {
  expect(
    (await traceCalls(real))
      .flatMap(({ calls }) => calls)
      .filter(({ outcome }) => !outcome)
      .map(({ node }) => textOfTree(node)),
  ).toEqual([]);
  const readings = [];
  for (const cell of real.graph.order) {
    const { reader, path } = await traceCell(real, cell);
    const read = scalarOf(reader.read(path));
    if (read !== undefined) readings.push({ formula: cell.formula, read, calculated: cell.value });
  }
  expect(readings.length).toBeGreaterThan(0.9 * real.graph.order.length);
  expect(readings.filter(({ read, calculated }) => !sameValue(read ?? 0, calculated))).toEqual([]);
});

test('a cell that waits says for what', async () => {
  const waiting = new Subject(await calculate(typed(subject.workbook, { Volume: {} })));
  const [value] = dependentsOf(waiting, waiting.lookup.place('Volume'), 'en');
  const [next] = dependentsOf(waiting, value.place, 'en');
  const { waitsFor, calls, value: shown } = await explain(waiting, next.place, 'fr');
  expect([shown, calls]).toEqual(['vide', []]);
  expect(waitsFor.flatMap(({ links }) => links)).toMatchObject([{ address: value.address, value: 'vide' }]);
});

test('a user’s native formula shows the branch taken and what it reads', async () => {
  expect(await ownCell({ A1: 'Loss', A2: 3, A3: 4, B1: '=IF(A2>A3,A2,(A2+$A$3)*2)' })).toMatchObject({
    title: 'Loss',
    value: '14',
    applied: '=(A2+A3)*2',
    conditions: [{ test: 'A2>A3', holds: false }],
    sources: [{ reference: 'A2' }, { reference: 'A3' }],
  });
});

test.each([
  'SUMPRODUCT(--(A1:A3="a"),C1:C3)=4',
  'SUMPRODUCT((A1:A3="a")*(C1:C3>1))=1',
  'COUNTIFS(A1:A3,"a",C1:C3,3)=1',
  'ROUND(-C2/4,0)=-1',
  'ROUND(1.005,2)=1.01',
])('without an engine, it tells that %s holds', async (test) => {
  const entries = { A1: 'a', A2: 'b', A3: 'a', C1: 1, C2: 2, C3: 3, B1: `=IF(${test},C1,C2)` };
  expect((await explained(new Subject(own(entries)), 'Own!B1')).applied).toBe('=C1');
});

test('a template’s heading is not taken for something typed', async () => {
  expect((await explained(subject, 'Project!A1')).kind).toBe('wording');
});

test('nested calls are shown from the inside out, with their defaults', async () => {
  const { calls } = await ownCell({ A1: 830, B1: '=EPB.ETA_UTIL(EPB.U_VALUE(A1/1000,1),15)' });
  // 1 / (0.13 + 0.83 + 0.04) is 1, and η at γ = 1 is 2/3.
  expect(calls.map(({ outcome }) => outcome)).toEqual(['1 W/(m²·K)', '0.666667']);
  expect(calls[0].args).toContainEqual(
    expect.objectContaining({ name: 'heat_flow', value: 'horizontal', byDefault: true }),
  );
});

test('an argument that the reader cannot tell is asked of the engine, or else said to be unknown', async () => {
  const entries = { B1: '=EPB.ETA_UTIL(1,SQRT(225))' };
  expect((await ownCell(entries, ENGINE)).calls[0].outcome).toBe('0.666667');
  expect((await ownCell(entries)).calls[0]).toMatchObject({
    steps: [],
    outcome: expect.stringMatching(/^not run/),
  });
});

test('a call shows the misprint whose repair it relied on', async () => {
  const misprintOf = ({ id, example }) => steps(id, ...example.args).find(({ kind }) => kind === 'misprint');
  const declaration = FUNCTIONS.filter(({ long }) => !long).find(misprintOf);
  const { calls } = await ownCell({ B1: exampleFormula(declaration) });
  expect(calls[0].readings).toContainEqual(
    expect.objectContaining({ kind: 'misprint', text: misprintOf(declaration).text.en }),
  );
});

test.each([
  '1-(2-3)',
  '-(A1+1)%',
  '2^(3^4)',
  '(A1=B1)&"x"',
  'SUM((A1,B2),{1,2;3,4})',
  'F(1,,2)',
  'LET(x,1,x+1)',
])('%s is written as it was read', (text) => {
  expect(textOfTree(treeOf(tokenize(text)))).toBe(text);
});
