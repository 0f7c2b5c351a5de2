import { GRID_COLOUR, seriesColour } from '../../workbook/looks';
import type { Chart } from '../../workbook/model';
import { escaped } from './xml';

// DrawingML as ECMA-376 part 1, §21.2 orders it. exceljs writes no charts.

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:c="${SCHEMAS}/drawingml/2006/chart" xmlns:r="${RELATIONSHIPS}"`;
const AXES = '<c:axId val="1"/><c:axId val="2"/>';

const solid = (colour: string) => `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>`;
const HAIRLINE = `<c:spPr><a:ln>${solid(GRID_COLOUR)}</a:ln></c:spPr>`;

function seriesXml({ categories, series }: Chart, wanted: 'column' | 'line'): string {
  const parts = series.map(({ name, values, kind }, index) => {
    if (kind !== wanted) return '';
    const colour = solid(seriesColour(index));
    const isLine = kind === 'line';
    return `<c:ser><c:idx val="${index}"/><c:order val="${index}"/><c:tx><c:v>${escaped(name)}</c:v></c:tx>
      ${isLine ? `<c:spPr><a:ln w="22225">${colour}</a:ln></c:spPr><c:marker><c:symbol val="none"/></c:marker>` : `<c:spPr>${colour}</c:spPr><c:invertIfNegative val="0"/>`}
      <c:cat><c:strRef><c:f>${escaped(categories)}</c:f></c:strRef></c:cat>
      <c:val><c:numRef><c:f>${escaped(values)}</c:f></c:numRef></c:val>${isLine ? '<c:smooth val="0"/>' : ''}</c:ser>`;
  });
  return parts.join('');
}

export function chartXml(chart: Chart): string {
  const [columns, lines] = [seriesXml(chart, 'column'), seriesXml(chart, 'line')];
  const ticks = '<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>';
  return `<c:chartSpace ${NAMESPACES}><c:roundedCorners val="0"/><c:chart>
    <c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1100" b="1"/><a:t>${escaped(chart.title)}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
    <c:plotArea>
      ${columns && `<c:barChart><c:barDir val="col"/><c:grouping val="clustered"/><c:varyColors val="0"/>${columns}<c:gapWidth val="60"/>${AXES}</c:barChart>`}
      ${lines && `<c:lineChart><c:grouping val="standard"/><c:varyColors val="0"/>${lines}${AXES}</c:lineChart>`}
      <c:catAx><c:axId val="1"/><c:scaling/><c:delete val="0"/><c:axPos val="b"/>${ticks}${HAIRLINE}<c:crossAx val="2"/></c:catAx>
      <c:valAx><c:axId val="2"/><c:scaling/><c:delete val="0"/><c:axPos val="l"/><c:majorGridlines>${HAIRLINE}</c:majorGridlines>
        <c:numFmt formatCode="General" sourceLinked="1"/>${ticks}${HAIRLINE}<c:crossAx val="1"/><c:crossBetween val="between"/></c:valAx>
    </c:plotArea>
    <c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend></c:chart>${HAIRLINE}</c:chartSpace>`;
}

/** The frames of a sheet's charts; the nth refers to relationship rId(n + 1). */
export function drawingXml(charts: readonly Chart[]): string {
  const corner = (tag: string, row: number, column: number) =>
    `<xdr:${tag}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
  const anchors = charts.map(
    (
      { area, title },
      index,
    ) => `<xdr:twoCellAnchor>${corner('from', area.top, area.left)}${corner('to', area.bottom + 1, area.right + 1)}
      <xdr:graphicFrame><xdr:nvGraphicFramePr><xdr:cNvPr id="${index + 2}" name="${escaped(title)}"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
      <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
      <a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/chart"><c:chart r:id="rId${index + 1}"/></a:graphicData></a:graphic>
      </xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>`,
  );
  return `<xdr:wsDr xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" ${NAMESPACES}>${anchors.join('')}</xdr:wsDr>`;
}
