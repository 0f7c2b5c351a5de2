import { constructionAt, isInUse, matching, materialsIn } from '../../src/taskpane/layers/read';
import { buildWorkbook } from '../../src/templates/kit/template';
import { findTemplate } from '../../src/templates/registry';
import { itemsOf, listsIn } from '../../src/workbook/lists';
import { Lookup } from '../../src/workbook/lookup';

describe.each([
  ['en', 'PIR insulation', 'clay BRICKS 1600'],
  ['fr', 'Isolant PIR', 'briques 1600 terre'],
])('in the heating example in %s', (language, product, bricks) => {
  const house = buildWorkbook(findTemplate('heating'), { example: 'house', language });
  const cards = itemsOf(
    new Lookup(house),
    listsIn(house.names).find(({ id }) => id === 'constructions').parts[0],
  );
  const at = (row) => constructionAt(house, { sheet: cards[0].sheet, row, column: 0 });

  test('any row of a card gives that card’s name, U and layers', () => {
    const wall = at(cards[0].top);
    expect(at(cards[0].bottom)).toEqual(wall);
    expect(wall.layers.filter(isInUse)).toContainEqual(
      expect.objectContaining({ material: product, thickness: 0.12 }),
    );
    expect([wall.name.length > 0, wall.u.look]).toEqual([true, 'result']);
    expect(at(cards[1].top).name).not.toBe(wall.name);
    expect(at(cards.at(-1).top).layers.filter(isInUse)).toEqual([]);
  });

  test('the materials start with the user’s products, and are found by words in any order', () => {
    const materials = materialsIn(house, at(cards[0].top).library);
    expect(materials[0]).toEqual({ name: product, conductivity: 0.023 });
    expect(materials.filter(({ name }) => /^(Defaults|Valeurs par|Total)/.test(name))).toEqual([]);
    expect(matching(materials, bricks).map(({ name }) => name)).toContainEqual(
      expect.stringContaining('1500 < ρ ≤ 1600'),
    );
  });

  test('a sheet without layers has no construction', () => {
    expect(constructionAt(house, { sheet: house.sheets[0].name, row: 5, column: 0 })).toBeUndefined();
  });
});

test('the u-value template’s layers are found too', () => {
  const template = findTemplate('u-value');
  const workbook = buildWorkbook(template, { example: Object.keys(template.examples)[0] });
  const { layers, library, u } = constructionAt(workbook, {
    sheet: workbook.sheets[0].name,
    row: 0,
    column: 0,
  });
  expect(u).toMatchObject(new Lookup(workbook).place('U_value'));
  expect(layers.filter(isInUse).length).toBeGreaterThan(1);
  expect(materialsIn(workbook, library).length).toBeGreaterThan(100);
});
