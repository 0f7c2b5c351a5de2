import { at } from '../../core/tables';
import { areaAddress, parseRegion } from '../../workbook/address';
import type { Plot } from '../../workbook/host';
import { GRID_COLOUR, seriesColour } from '../../workbook/looks';
import type { Chart, Workbook } from '../../workbook/model';

function rangeAt(context: Excel.RequestContext, reference: string): Excel.Range {
  const region = parseRegion(reference);
  if (!region?.sheet) throw new Error(`A chart cannot show ${reference}`);
  return context.workbook.worksheets.getItem(region.sheet).getRange(areaAddress(region));
}

function draw(context: Excel.RequestContext, drawn: Excel.Chart, { title, categories, series }: Chart): void {
  series.forEach(({ name, values, kind }, index) => {
    const colour = seriesColour(index);
    const added = drawn.series.add(name);
    added.setValues(rangeAt(context, values));
    added.setXAxisValues(rangeAt(context, categories));
    if (kind === 'line') {
      added.chartType = 'Line';
      added.format.line.color = colour;
    } else added.format.fill.setSolidColor(colour);
  });
  drawn.title.text = title;
  drawn.title.format.font.set({ size: 11, bold: true });
  drawn.legend.set({ visible: true, position: 'Bottom' });
  drawn.axes.valueAxis.majorGridlines.format.line.color = GRID_COLOUR;
}

/** Excel guesses a new chart's series from its range, so they are removed and the real ones added. */
export async function addCharts(context: Excel.RequestContext, { sheets }: Workbook): Promise<void> {
  const chartsOf = (sheet: string) => context.workbook.worksheets.getItem(sheet).charts;
  const added = sheets.flatMap(({ name: sheet, layout }) =>
    (layout?.charts ?? []).map((chart, order) => {
      const drawn = chartsOf(sheet).add(
        'ColumnClustered',
        rangeAt(context, at(chart.series, 0).values),
        'Auto',
      );
      const [from = '', to] = areaAddress(chart.area).split(':');
      drawn.setPosition(from, to);
      return { sheet, order, chart, guessed: drawn.series.getCount() };
    }),
  );
  if (added.length === 0) return;
  await context.sync();
  for (const { sheet, order, chart, guessed } of added) {
    const drawn = chartsOf(sheet).getItemAt(order);
    for (let index = guessed.value - 1; index >= 0; index--) drawn.series.getItemAt(index).delete();
    draw(context, drawn, chart);
  }
  await context.sync();
}

const numberOrGap = (text: string) => (text === '' || Number.isNaN(Number(text)) ? null : Number(text));

export async function readPlots(context: Excel.RequestContext, sheet: string): Promise<Plot[]> {
  const { charts } = context.workbook.worksheets.getItem(sheet);
  const count = charts.getCount();
  await context.sync();
  // eslint-disable-next-line office-addins/load-object-before-read -- a method's result needs no load
  const drawn = Array.from({ length: count.value }, (_, order) => {
    const { title, series } = charts.getItemAt(order);
    return { title: title.load('text'), series: series.load('items/name,items/chartType') };
  });
  await context.sync();
  const asked = drawn.map(({ title, series }) => ({
    title: title.text,
    categories: series.items[0]?.getDimensionValues('Categories'),
    series: series.items.map((one) => ({ one, values: one.getDimensionValues('Values') })),
  }));
  await context.sync();
  return asked.map(({ title, categories, series }) => ({
    title,
    categories: categories?.value ?? [],
    series: series.map(({ one, values }) => ({
      name: one.name,
      kind: one.chartType.startsWith('Line') ? 'line' : 'column',
      values: values.value.map(numberOrGap),
    })),
  }));
}
