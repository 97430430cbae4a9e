import writeExcelFile from 'write-excel-file/universal';
import type { Cell } from './write-csv';

export interface Sheet {
  name: string;
  /** The first row is the header. */
  rows: Cell[][];
}

const COLUMN_WIDTH = { least: 10, most: 50 };
const ROWS_MEASURED = 200;

function columnsOf(rows: Cell[][]): { width: number }[] {
  const measured = rows.slice(0, ROWS_MEASURED);
  return (rows[0] ?? []).map((_, column) => {
    const longest = Math.max(...measured.map((row) => String(row[column] ?? '').length));
    return { width: Math.min(COLUMN_WIDTH.most, Math.max(COLUMN_WIDTH.least, longest + 2)) };
  });
}

/** A workbook can spell any character by its code: `_x0041_` is “A”. */
function coded(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
}

function cellText(text: string): string {
  // The library looks texts up in a plain object, and so breaks on one such as “constructor”.
  if (text in {}) return coded(text) + text.slice(1);
  return text.replace(/_(?=x[\da-f]{4}_)/gi, coded);
}

/** Every cell is typed, so text is never taken for a formula. */
function typedCell(cell: Cell, isHeader: boolean) {
  if (cell === null) return null;
  if (typeof cell === 'number' && Number.isFinite(cell)) return { type: Number, value: cell };
  const fontWeight = isHeader ? ('bold' as const) : undefined;
  return { type: String, value: cellText(String(cell)), fontWeight };
}

export async function toXlsx(sheets: Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const workbook = writeExcelFile(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      data: rows.map((row, index) => row.map((cell) => typedCell(cell, index === 0))),
      columns: columnsOf(rows),
      stickyRowsCount: 1,
    })),
  );
  return new Uint8Array(await (await workbook.toBlob()).arrayBuffer());
}
