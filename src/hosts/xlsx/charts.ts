import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Workbook } from '../../workbook/model';
import { chartXml, drawingXml, RELATIONSHIPS, SCHEMAS } from './chart-xml';
import { DECLARATION } from './xml';

function relationshipsXml(type: string, targets: readonly string[]): string {
  const entries = targets.map(
    (target, index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** Adds the workbook's charts to a file fresh from exceljs, whose sheets have no other related parts. */
export function withCharts(file: Uint8Array, workbook: Workbook): Uint8Array {
  if (!workbook.sheets.some(({ layout }) => layout?.charts.length)) return file;
  const parts = unzipSync(file);
  const insertBefore = (path: string, closingTag: string, xml: string) => {
    parts[path] = strToU8(strFromU8(parts[path] ?? new Uint8Array()).replace(closingTag, xml + closingTag));
  };
  const add = (path: string, xml: string, type?: string) => {
    parts[path] = strToU8(DECLARATION + xml);
    if (!type) return;
    const override = `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`;
    insertBefore('[Content_Types].xml', '</Types>', override);
  };
  let chartCount = 0;
  workbook.sheets.forEach(({ layout }, index) => {
    if (!layout?.charts.length) return;
    const [sheet, drawing] = [`sheet${index + 1}.xml`, `drawing${index + 1}.xml`];
    const targets = layout.charts.map((chart) => {
      const path = `charts/chart${++chartCount}.xml`;
      add(`xl/${path}`, chartXml(chart), 'drawingml.chart');
      return `../${path}`;
    });
    add(`xl/drawings/${drawing}`, drawingXml(layout.charts), 'drawing');
    add(`xl/drawings/_rels/${drawing}.rels`, relationshipsXml('chart', targets));
    add(`xl/worksheets/_rels/${sheet}.rels`, relationshipsXml('drawing', [`../drawings/${drawing}`]));
    insertBefore(`xl/worksheets/${sheet}`, '</worksheet>', '<drawing r:id="rId1"/>');
  });
  return zipSync(parts);
}
