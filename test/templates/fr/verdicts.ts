/** The labels of the summary's rows that are not met, the overall verdict last. */
export function notMet({ sheets: [{ cells }] }) {
  const rows = cells.filter(({ value }) => value === 'not met').map(({ row }) => row);
  return rows.map((row) => cells.find((cell) => cell.row === row).value);
}
