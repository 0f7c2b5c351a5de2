import { evaluate } from '../../src/functions/evaluate';
import { findFunction, FUNCTIONS, GROUPS } from '../../src/functions/registry';
import { exampleEntries, formulaOf, readEntry } from '../../src/taskpane/functions/call';
import { searchIn } from '../../src/taskpane/functions/search';

describe('the search', () => {
  const search = searchIn(GROUPS);
  const ids = (query) => search(query).map(({ id }) => id);

  test.each([
    ['=epb.u_value', 'U_VALUE'],
    ['Ψ_e', 'PSI_E'],
    ['valeur U', 'U_VALUE'],
    ['η util', 'ETA_UTIL'],
    ['Q_heat,net month', 'QHEAT_NET_MONTH'],
  ])('puts first for the symbol %s: %s', (query, id) => expect(ids(query)[0]).toBe(id));

  test.each(['wall layers', 'TOITURE couches', 'epaisseur couche', 'DRT 7.1', '§7.1 eq. 8'])(
    'finds U_VALUE by %s',
    (query) => expect(ids(query)).toContain('U_VALUE'),
  );

  test.each([
    ['boilers', 'ETA_GEN_BOILER'],
    ['noeud', 'PSI_E'],
    ['ponts thermiques', 'PSI_E'],
    ['PAC', 'ETA_GEN_HP'],
    ['§7.8.4', 'HV_INF'],
  ])('finds by %s what the help calls otherwise: %s', (query, id) => expect(ids(query)).toContain(id));

  test('a clause finds its subclauses, and not its longer neighbours', () => {
    const at = (clause) => ({
      ...findFunction('ETA_UTIL'),
      id: 'ANY',
      args: {},
      long: true,
      clause: { ...findFunction('ETA_UTIL').clause, clause },
    });
    const within = searchIn([{ ...GROUPS[0], functions: ['7.1', '7.1.2', '7.10'].map(at) }]);
    expect(within('7.1').map(({ clause }) => clause.clause)).toEqual(['7.1', '7.1.2']);
  });

  test('gives all for nothing, and nothing for nonsense', () => {
    expect(search(' ')).toEqual(FUNCTIONS);
    expect(ids('zzzz (')).toEqual([]);
  });
});

describe('the form', () => {
  const read = (declaration, typed, language = 'en') =>
    Object.entries(declaration.args).map((named, index) =>
      readEntry(named, typed[index] ?? '', { names: ['Layers'], language }),
    );
  const uValue = findFunction('U_VALUE');

  test.each([
    [['0,14; 0.120', 'B2:B3'], '=EPB.U_VALUE({0.14,0.12},B2:B3)'],
    [['layers', "'My sheet'!$C$2:$C$9", '', 'sol'], `=EPB.U_VALUE(layers,'My sheet'!$C$2:$C$9,,"sol")`],
    [['=A1/1000', '1', 'up'], '=EPB.U_VALUE(A1/1000,{1},"up")'],
  ])('writes %j as %s', (typed, formula) => {
    const entries = read(uValue, typed);
    expect(entries.flatMap(({ problem }) => problem ?? [])).toEqual([]);
    expect(formulaOf(uValue, entries)).toBe(formula);
  });

  test('names what is missing, out of range or unknown', () => {
    expect(
      read(uValue, ['140', '', 'sideways'])
        .slice(0, 3)
        .map(({ problem }) => problem),
    ).toEqual([
      expect.stringMatching(/thicknesses.*140.*metres/),
      'This argument is required.',
      expect.stringMatching(/heat_flow.*"sideways"/),
    ]);
  });

  test.each(['en', 'fr'])('takes every function’s example as it fills it in, in %s', (language) => {
    for (const declaration of FUNCTIONS.filter(({ long }) => !long)) {
      const constants = read(declaration, exampleEntries(declaration, language), language).map(
        ({ constant }) => constant,
      );
      expect([declaration.id, evaluate(declaration, constants)]).toEqual([
        declaration.id,
        evaluate(declaration, declaration.example.args),
      ]);
    }
  });
});
