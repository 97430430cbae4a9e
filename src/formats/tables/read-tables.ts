import { emptyDraft, note } from '../draft';
import type { Draft } from '../draft';
import type { ImportOptions, TableLayout, TableQuestion } from '../import';
import { InputError, quote } from '../input-error';
import type { Place } from '../input-error';
import { AmbiguousNumber, decimalMarkOf } from '../numbers';
import type { DecimalMark } from '../numbers';
import { readGraphAttributes } from '../records/attributes';
import { whyNotColumns } from '../records/fields';
import type { TableKind } from '../records/fields';
import { markOfColumns, numberTexts, readRecords } from '../records/read-records';
import { findHeader, findLayout, HEADER_SEARCH_ROWS, hintedKind, splitTables } from './find-layout';
import { filledCount, textsOf } from './grid';
import type { Grid, GridRow } from './grid';
import { readMatrix, TOTAL } from './read-matrix';
import { ABOUT_HEADER } from './write-tables';

const PREVIEW_ROWS = 8;
const PREVIEW_COLUMNS = 120;

/** A table that can be read in more than one way. */
export class UnclearTable extends InputError {
  readonly question: TableQuestion;

  constructor(reason: string, place: Place, asked: Omit<TableQuestion, 'message'>) {
    super(reason, place);
    this.question = { ...asked, message: this.message };
  }
}

function previewOf({ rows }: Grid, { headerRow }: TableLayout): string[][] {
  const shown = rows
    .slice(0, Math.min(headerRow, HEADER_SEARCH_ROWS) + 1 + PREVIEW_ROWS)
    .map(textsOf);
  const length = Math.min(PREVIEW_COLUMNS, Math.max(...shown.map((cells) => cells.length)));
  return shown.map((cells) => Array.from({ length }, (_, column) => cells[column] ?? ''));
}

/** With nothing to show otherwise, a point is a decimal point, unless semicolons part the cells. */
function usualMark({ delimiter }: Grid, texts: string[]): DecimalMark | undefined {
  return delimiter === ';' || texts.some((text) => text.includes(',')) ? undefined : '.';
}

function isTotal({ cells }: GridRow): boolean {
  return TOTAL.test(String(cells[0])) && (cells[1] ?? '') === '';
}

function readList(
  draft: Draft,
  grid: Grid,
  kind: TableKind,
  layout: TableLayout,
  fallback?: DecimalMark,
): void {
  const { headerRow, columns } = layout;
  const unfit = whyNotColumns(kind, columns);
  if (unfit !== null) throw new InputError(unfit, grid.place);
  const headers = headerRow < 0 ? [] : textsOf(grid.rows[headerRow]);
  const below = grid.rows.slice(headerRow + 1);
  const rows = below.filter((row) => !isTotal(row));
  if (rows.length < below.length) note(draft, 'left-out', 'A row of totals is left out.');

  const width = Math.max(headers.length, columns.length);
  const overlong =
    grid.delimiter && headerRow >= 0 && rows.find(({ cells }) => cells.length > width);
  if (overlong) {
    const reason = `This row has ${overlong.cells.length} cells, but the header has ${width}.`;
    const remedy = `Put quotes round a value that holds ${quote(grid.delimiter!)}.`;
    throw new InputError(`${reason} ${remedy}`, overlong.place);
  }
  const mark =
    layout.decimalMark ??
    markOfColumns(columns, rows) ??
    fallback ??
    usualMark(grid, numberTexts(columns, rows));
  readRecords(draft, { kind, headers, columns, rows, mark });
}

/** `fallback` is the decimal mark if neither the layout nor the numbers give one. */
function readAs(draft: Draft, grid: Grid, layout: TableLayout, fallback?: DecimalMark): void {
  const { holds, headerRow } = layout;
  if (headerRow >= grid.rows.length) throw new InputError('It has no such header row.', grid.place);
  if (holds === 'nothing') {
    note(draft, 'left-out', `${quote(grid.place.sheet ?? 'The table')} is not read.`);
  } else if (holds === 'matrix') {
    const cells = grid.rows.slice(headerRow + 1).flatMap((row) => row.cells.slice(1));
    const texts = cells.filter((cell) => typeof cell === 'string');
    const mark = layout.decimalMark ?? decimalMarkOf(texts) ?? fallback ?? usualMark(grid, texts);
    readMatrix(draft, grid.rows, headerRow, mark);
  } else {
    readList(draft, grid, holds, layout, fallback);
  }
}

function isAbout({ rows }: Grid): boolean {
  return rows[0].cells.join() === ABOUT_HEADER.join();
}

/** Reads the tables of one file: the sheets of a workbook, or those that a text file stacks. */
export function readTables(grids: Grid[], file: string, options: ImportOptions): Draft {
  const draft = emptyDraft(file);
  const filled = grids.filter(({ rows }) => rows.length > 0);
  for (const { rows } of filled.filter(isAbout)) {
    readGraphAttributes(draft, new Map(rows.map(({ cells }) => [String(cells[0]), cells[1]])));
  }
  const tables = filled.filter((grid) => !isAbout(grid)).flatMap(splitTables);
  const findings = tables.map(findLayout);
  const hasClearTable = findings.some(({ doubt }) => doubt === undefined);

  tables.forEach((table, index) => {
    const key = `${file}#${index + 1}`;
    const { layout: found, doubt } = findings[index];
    const answer = options.answers?.[key];
    let layout = answer ?? found;
    const ask = (
      about: TableQuestion['about'],
      { reason, place }: Pick<InputError, 'reason' | 'place'>,
    ) =>
      new UnclearTable(reason, place, {
        key,
        about,
        rows: previewOf(table, layout),
        guess: layout,
      });

    if (doubt !== undefined && !answer) {
      // Beside sheets that we can read, one that nothing marks as ours holds notes or the like.
      const isOurs = hintedKind(table) !== undefined || findHeader(table.rows) >= 0;
      if (isOurs || !hasClearTable) throw ask('columns', { reason: doubt, place: table.place });
      layout = { ...layout, holds: 'nothing' };
    }
    try {
      readAs(draft, table, layout, options.decimalMark);
    } catch (error) {
      throw error instanceof AmbiguousNumber ? ask('decimal-mark', error) : error;
    }
  });
  return draft;
}

/** Prose also splits at commas, but seldom into rows of one length. */
export function looksLikeTable({ rows }: Grid): boolean {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  return findHeader(rows) >= 0 || top.filter((row) => filledCount(row) > 1).length * 2 > top.length;
}
