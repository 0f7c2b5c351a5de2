import { type ArrayExpression, isArrayNode, isLiteralNode, parse, tokenize } from '@borgar/fx';
import { areaAddress, sheetPrefix } from '../../workbook/address';
import type { Cell, Sheet, Workbook } from '../../workbook/model';

const CONSTANTS = 'Array constants (calculation)';

const hasSeparatorInText = (constant: string) => /(?:^|[{,;])\s*"[^"]*[,;]/.test(constant);

/** Univer splits an array constant at every comma, even within text such as "0,035". Those move to cells of their own. */
export function withoutTextConstants(workbook: Workbook): Workbook {
  const constants: Sheet = { name: CONSTANTS, cells: [] };
  let top = 0;

  function toRange({ elements }: ArrayExpression): string {
    elements.forEach((line, row) =>
      line.forEach((node, column) => {
        if (isLiteralNode(node)) constants.cells.push({ row: top + row, column, value: node.value });
      }),
    );
    const area = { top, bottom: top + elements.length - 1, left: 0, right: (elements[0]?.length ?? 1) - 1 };
    top = area.bottom + 1;
    return sheetPrefix(CONSTANTS) + areaAddress(area);
  }

  function rewrite(cell: Cell): Cell {
    if (!cell.formula?.includes('{')) return cell;
    let [formula, constant] = ['', ''];
    for (const { value } of tokenize(cell.formula)) {
      if (value === '{' || constant) constant += value;
      else formula += value;
      if (value !== '}') continue;
      const node = hasSeparatorInText(constant) ? parse(tokenize(constant)) : undefined;
      formula += isArrayNode(node) ? toRange(node) : constant;
      constant = '';
    }
    return { ...cell, formula: formula + constant };
  }

  const sheets = workbook.sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.map(rewrite) }));
  return constants.cells.length > 0 ? { ...workbook, sheets: [...sheets, constants] } : workbook;
}
