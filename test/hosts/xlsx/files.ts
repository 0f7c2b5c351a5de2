import { strToU8, zipSync } from 'fflate';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;

export const relations = (...entries) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries
    .map(
      ([type, target], index) =>
        `<Relationship Id="rId${index + 1}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** A file written by hand, as another program might. `sheets` gives the content of each sheetData, by name. */
export function xlsx(
  sheets,
  { names = '', before = '', after = '', related = [], parts = {}, rewrite = (xml) => xml } = {},
) {
  const tabs = Object.keys(sheets);
  const all = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"/>`,
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': rewrite(
      `<workbook ${MAIN}>${before}<sheets>${tabs.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`).join('')}</sheets><definedNames>${names}</definedNames></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': relations(
      ...tabs.map((_, index) => ['worksheet', `/xl/worksheets/sheet${index + 1}.xml`]),
      ...related,
    ),
    ...Object.fromEntries(
      tabs.map((name, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        rewrite(`<worksheet ${MAIN}><sheetData>${sheets[name]}</sheetData>${after}</worksheet>`),
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
  });
}
