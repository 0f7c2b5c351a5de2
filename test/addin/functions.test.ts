import { readFileSync } from 'node:fs';
import { asMatrix } from '../../src/functions/ranges';
import { FUNCTIONS } from '../../src/functions/registry';
import { agrees, exampleTrial } from '../../src/taskpane/self-test/trials';
import { launchBrowser } from '../support/browser';
import { describeWith } from '../support/describe-with';
import { SimulatedExcel } from '../support/excel';
import { admit } from '../support/excel/api';

describeWith('Chromium', 'the built functions under office.js, with a pane that cannot load', () => {
  let browser, excel;
  beforeAll(async () => {
    browser = await launchBrowser();
    const isPane = (path) => readFileSync(path, 'utf8').includes('fui-FluentProvider');
    excel = await SimulatedExcel.start(browser, { withhold: isPane });
  });
  afterAll(() => browser.close());

  const sent = ({ args, example }, blank) =>
    Object.values(args).map(({ range }, index) => {
      const value = example.args[index] ?? blank;
      return range && value !== null ? asMatrix(value) : value;
    });

  test('the pane says that it could not start', () =>
    excel.page.getByText('The pane could not start').waitFor());

  test.each([
    ['blanks as 0', (declaration) => sent(declaration, 0)],
    ['blanks as null', (declaration) => sent(declaration, null)],
    [
      'trailing arguments left out',
      (declaration) => sent(declaration, null).slice(0, declaration.example.args.length),
    ],
  ])('every function gives its example with %s', async (_, argsOf) => {
    const outcomes = await excel.call(
      FUNCTIONS.map((declaration) => ({ id: declaration.id, args: argsOf(declaration) })),
    );
    const total = (value) => (Array.isArray(value) ? value.flat().reduce((a, b) => a + b) : value);
    const wrong = FUNCTIONS.flatMap((declaration, index) =>
      agrees(exampleTrial(declaration), total(outcomes[index].value))
        ? []
        : [[declaration.id, outcomes[index]]],
    );
    expect(wrong).toEqual([]);
  });

  test('a refusal reaches the cell with its cause', async () => {
    const outcomes = await excel.call([
      { id: 'U_VALUE', args: [[[140]], [[0.035]]] },
      {
        id: 'U_VALUE',
        args: [
          [[0.1], [0.2]],
          [[0.035], [0]],
        ],
      },
      { id: 'QHEAT_NET_MONTH', args: [13, 100, 50, 1000, 500, 5e7] },
    ]);
    expect(outcomes).toEqual(
      [/thicknesses.*140.*metres/, /conductivities, entry 2/, /month is 13/].map((cause) => ({
        error: '#VALUE!',
        message: expect.stringMatching(cause),
      })),
    );
  });

  test('a long calculation stops when Excel cancels it', async () => {
    const [solid, warm, cold] = [
      [0, 1, 0, 1, 0, 1.01, 1.3, 0, 0],
      [-1, 0, 0, 0.5, 0, 0.5, 0, 20, 0.13],
      [1, 2, 0, 1, 0, 1.01, 0, 0, 0.04],
    ];
    const [outcome] = await excel.call([{ id: 'HEAT_FLOW_3D', args: [[solid, warm, cold]] }], {
      cancel: true,
    });
    expect(outcome).toEqual({ error: '#N/A', message: 'HEAT_FLOW_3D: cancelled.' });
  });
});

test('the simulated host refuses what is above the manifest’s requirement set', () => {
  expect(admit('Range', 'GetDirectPrecedents')).toBe('WorkbookRangeAreas');
  expect(() => admit('Range', 'GetPrecedents')).toThrow(/needs ExcelApi 1.14/);
});
