import { greatest, mode } from 'd3-array';
import Papa from 'papaparse';
import { InputError } from '../input-error';
import { lineCounter } from '../text';
import { findHeader } from './find-layout';
import { rowCollector } from './grid';
import type { Grid } from './grid';
import { withoutFormulaGuard } from './write-csv';

/** In order of trust: commas also turn up in names and numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 100_000;
const SAMPLE_ROWS = 40;

function cleanCell(cell: string): string {
  const trimmed = cell.trim();
  // Spreadsheets keep leading zeros by writing ="007".
  return /^="[^"]*"$/.test(trimmed) ? trimmed.slice(2, -1) : withoutFormulaGuard(trimmed);
}

/** A quote after “, ” opens a quoted cell, though strict CSV has no space there. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} `) || !text.includes(' "')) return text;
  const quotedOrPadding = new RegExp(`(?<=^|[${delimiter}])( *)("[^"]*(?:""[^"]*)*")`, 'gm');
  return text.replace(quotedOrPadding, '$2');
}

function parseGrid(whole: string, delimiter: string, file: string, isSample = false): Grid {
  const text = withoutPadding(whole, delimiter);
  const { rows, add } = rowCollector({ file });
  const lineOf = lineCounter(text);
  let rowStart = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before any limit can stop it.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const line = lineOf(rowStart);
      rowStart = meta.cursor;
      if (isSample && (errors.length > 0 || rows.length >= SAMPLE_ROWS)) return parser.abort();
      if (errors.length > 0) {
        throw new InputError('A quoted cell is not closed properly.', { file, line });
      }
      add(data.map(cleanCell), line);
    },
  });
  return { place: { file }, rows, delimiter };
}

/** A header that we know settles it; otherwise, most rows should have the same number of cells. */
function fitness({ rows }: Grid): number {
  if (findHeader(rows) >= 0) return Infinity;
  const lengths = rows.map((row) => row.cells.length).filter((length) => length > 1);
  const usual = mode(lengths);
  return lengths.filter((length) => length === usual).length;
}

export function parseCsv(text: string, file: string): Grid {
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared && DELIMITERS.includes(declared[1])) {
    return parseGrid(text.slice(declared[0].length - 1), declared[1], file);
  }
  const start = text.slice(0, SAMPLE_CHARACTERS);
  const samples = DELIMITERS.map((delimiter) => parseGrid(start, delimiter, file, true));
  return parseGrid(text, greatest(samples, fitness)!.delimiter!, file);
}
