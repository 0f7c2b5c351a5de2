import { t } from '../../src/core/text';
import { QHEAT_NET_MONTH } from '../../src/functions/be-per/heating-need';
import { U_VALUE } from '../../src/functions/be-transmission/opaque';
import { AREA, FRACTION, HEAT_TRANSFER, LENGTH, VOLUME } from '../../src/functions/measures';
import { per } from '../../src/methods/be-per/source';
import { call, f, MONTH, template } from '../../src/templates/kit';

const words = (text) => t(text, text);
const sheetOf = (book, name) => book.sheet({ name: words(name) });
const named = (label) => ({ label: words(label), value: ([name]) => name });
const entry = (label, symbol, accepts, index) => ({
  label: words(label),
  symbol,
  accepts,
  value: (item) => item[index],
});

const DATA = {
  constructions: [
    [
      'Cavity wall',
      [
        ['Clay blocks', 0.14, 0.32],
        ['PIR insulation', 0.12, 0.023],
        ['Facing brick', 0.09, 1.1],
      ],
    ],
  ],
  elements: [
    ['Roof', 80, 'Cavity wall'],
    ['Gable', 40, 'Cavity wall', 0.5],
  ],
  windows: [
    ['West', 6],
    ['East', 4],
  ],
  junctions: [
    ['Foundation', 30],
    ['Eaves', 20],
  ],
};

function constructions(book, items) {
  const [sheet, list] = [sheetOf(book, 'Constructions'), book.list({ id: 'constructions', items, rows: 1 })];
  const { head, lines } = sheet.cards(list, {
    name: named('Construction'),
    size: 3,
    lines: (item) => item[1],
  });
  lines.input({ ...named('Layer'), accepts: 'text' });
  const thickness = lines.input(entry('Thickness', 'd', U_VALUE.args.thicknesses, 1));
  const conductivity = lines.input(entry('Conductivity', 'λ', U_VALUE.args.conductivities, 2));
  const formula = call(U_VALUE, { thicknesses: thickness.all, conductivities: conductivity.all });
  const u = head.calc({ label: words('Transmittance'), symbol: 'U', formula });
  const overview = sheet.table(list);
  return { names: overview.names, u: overview.calc({ label: words('Transmittance'), formula: u }) };
}

function transmission(book, data) {
  const { names, u } = constructions(book, data?.constructions);
  const listed = (sheet, id, label) => {
    const list = book.list({ id, items: data?.[id], rows: 2 });
    return [sheetOf(book, sheet).table(list, { name: named(label) }), list];
  };
  const sum = (table, formula) => table.calc({ label: words('Share'), formula, total: true }).total;
  const [elements] = listed('Elements', 'elements', 'Element');
  const area = elements.input({ ...entry('Area', 'A', AREA, 1), total: true });
  const construction = elements.input(entry('Construction', undefined, { among: names }, 2));
  const factor = elements.input({ ...entry('Temperature factor', 'b', FRACTION, 3), default: 1 });
  const transmittance = elements.calc({ label: words('Transmittance'), formula: u.of(construction) });
  const [junctions] = listed('Junctions', 'junctions', 'Junction');
  const length = junctions.input(entry('Length', 'l', LENGTH, 1));
  const [windows, windowList] = listed('Windows', 'windows', 'Window');
  const glass = windows.input(entry('Area', 'A', AREA, 1));
  return {
    hT: f`${sum(elements, f`${area}*${factor}*${transmittance}`)}+${sum(junctions, f`${length}/10`)}`,
    sun: sheetOf(book, 'Sun')
      .table(windowList)
      .monthly({ label: words('Sun'), formula: f`${glass}*50`, total: true }).total,
  };
}

/** A small template with every kind of block, so that these tests are quick and outlast changes to the real ones. */
export const cottage = template({
  id: 'cottage',
  title: words('Cottage'),
  description: words('For tests'),
  country: 'be',
  job: 'building',
  examples: { house: { title: words('House'), data: DATA } },
  build(book, { sheet, results }, data) {
    const form = sheetOf(book, 'Project').form();
    const input = (name, accepts, value, more) =>
      form.input({ label: words(name), name, accepts, value: data && value, ...more });
    const project = input('Project_name', 'text', 'Cottage', { optional: true });
    const volume = input('Volume', VOLUME, 300);
    const floor = input('Floor_area', AREA, 100);
    const reduction = input('F_reduc_heat', FRACTION, undefined, { default: 1, clause: per('7.8.6') });
    const { hT: sum, sun } = transmission(book, data);
    const hT = form.calc({ label: words('Transmission'), name: 'H_T', unit: 'W/K', formula: sum });
    const hV = form.calc({
      label: words('Ventilation'),
      name: 'H_V',
      formula: f`${volume}*${reduction}/10`,
      enteredInstead: { accepts: HEAT_TRANSFER },
    });
    const balance = sheetOf(book, 'Balance');
    const [months, rest] = [balance.months(), balance.form()];
    const capacity = rest.constant({ label: words('Capacity'), value: 3e7 });
    const gains = months.calc({ label: words('Gains'), name: 'Q_gains', unit: 'MJ', formula: sun });
    const formula = call(QHEAT_NET_MONTH, {
      month: MONTH,
      h_t: hT,
      h_v: hV,
      q_internal: gains,
      q_solar: gains,
      capacity,
    });
    const need = months.calc({ label: words('Need'), name: 'Q_heat_net', formula });
    const specific = rest.calc({
      label: words('Specific need'),
      name: 'Q_heat_net_specific',
      formula: f`${need.year}/${floor}`,
    });
    results.words(words('Project'), project);
    results.result({ label: words('Need'), unit: 'MJ', value: need.year });
    results.requirement({
      label: words('Specific need'),
      value: specific,
      limit: rest.constant({ label: words('Limit'), value: 500 }),
    });
    results.verdict();
    sheet.chart({
      title: words('Monthly balance'),
      categories: months.headings,
      series: [{ name: words('Need'), values: need.months, kind: 'column' }],
    });
  },
});
