import { strFromU8, unzipSync, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { InputError } from '../input-error';
import type { Value } from '../records/read-records';
import { rowCollector } from './grid';
import type { Grid } from './grid';

/** A sheet of as many demands as a network may have unpacks to about half of this. */
const MOST_UNPACKED_BYTES = 150 * 1024 * 1024;

/** Rows times columns. The reader fills in every cell up to the furthest. */
const MOST_CELLS = 20_000_000;

const DEFLATE_OVERHEAD = 1024;

function cellCount(sheet: Uint8Array): number {
  let rows = 0;
  let columns = 0;
  for (const [, letters, digits] of strFromU8(sheet).matchAll(/\sr=["']([A-Z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(digits));
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column, 1);
  }
  return rows * columns;
}

/** The workbook's XML in a zip with no packing, once its size is known to be safe. */
function unpacked(bytes: Uint8Array, file: string): Uint8Array<ArrayBuffer> {
  let total = 0;
  const parts = unzipSync(bytes, {
    // A part is unpacked into a buffer of its stated size, so a false size gains nothing.
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      total += Math.max(size - DEFLATE_OVERHEAD, originalSize);
      if (total <= MOST_UNPACKED_BYTES) return true;
      throw new InputError('This workbook unpacks to more than 150 MB.', { file });
    },
  });
  if (!('xl/workbook.xml' in parts)) {
    const remedy = 'Save a spreadsheet as .xlsx or CSV; unpack any other archive first.';
    throw new InputError(`This archive is not an Excel workbook. ${remedy}`, { file });
  }
  const cells = Object.values(parts).reduce((sum, part) => sum + cellCount(part), 0);
  if (cells > MOST_CELLS) {
    const remedy = 'Delete the rows and columns beyond the tables.';
    throw new InputError(`This workbook spans more than 20 million cells. ${remedy}`, { file });
  }
  return zipSync(parts, { level: 0 });
}

function valueOf(cell: unknown): Value {
  if (typeof cell === 'number') return cell;
  return cell instanceof Date ? (cell.toJSON() ?? '').slice(0, 10) : String(cell ?? '').trim();
}

/** A grid for each sheet. */
export async function parseXlsx(bytes: Uint8Array, file: string): Promise<Grid[]> {
  try {
    const sheets = await readExcelFile(unpacked(bytes, file).buffer);
    return sheets.map(({ sheet, data }) => {
      const { rows, add } = rowCollector({ file, sheet });
      data.forEach((cells, index) => add(cells.map(valueOf), index + 1));
      return { place: { file, sheet }, rows };
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This workbook is damaged or cut short.', { file });
  }
}
