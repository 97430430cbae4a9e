import Papa from 'papaparse';

export type Cell = string | number | null;

/** Text that a spreadsheet would run as a formula, perhaps already behind apostrophes. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** Undoes the apostrophe that keeps a formula from running. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** CSV that opens rightly in a spreadsheet: marked as UTF-8, with no text that runs as a formula. */
export function toCsv(rows: Cell[][], delimiter = ','): string {
  const table = Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA, newline: '\r\n' });
  // Plain ASCII needs no mark, and scripts read it more easily without.
  return `${/\P{ASCII}/u.test(table) ? '\uFEFF' : ''}${table}\r\n`;
}
