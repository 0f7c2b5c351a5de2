// A spreadsheet holds a date as a serial number of days; JavaScript, as milliseconds since 1970.

const MILLISECONDS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

export const serialOf = (milliseconds: number): number =>
  milliseconds / MILLISECONDS_PER_DAY + SERIAL_OF_1970;

export const dateOf = (serial: number): Date => new Date((serial - SERIAL_OF_1970) * MILLISECONDS_PER_DAY);
