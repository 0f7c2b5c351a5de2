/** Without the results of its formulas. */
export const entriesOf = (workbook) => ({
  ...workbook,
  sheets: workbook.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((cell) => (cell.formula ? { ...cell, value: '' } : cell)),
  })),
});
