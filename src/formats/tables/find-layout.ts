import { greatest } from 'd3-array';
import type { TableLayout } from '../import';
import { listed } from '../input-error';
import { whyNotColumns } from '../records/fields';
import type { Field, TableKind } from '../records/fields';
import { matchColumns, plainHeader } from '../records/headers';
import { isMissing } from '../records/read-records';
import { filledCount, isNumber, textsOf } from './grid';
import type { Grid, GridRow } from './grid';

/** How far down a header may stand, below titles and remarks. */
export const HEADER_SEARCH_ROWS = 30;

const KINDS: TableKind[] = ['sites', 'links', 'demands'];
const ENDS_AND_ID: (Field | null)[] = [null, 'source', 'target', 'id'];

const NAME_HINTS: [TableKind, RegExp][] = [
  ['demands', /demand|traffic|flow/i],
  ['links', /link|edge|span|fib(re|er)/i],
  ['sites', /site|node|cit(y|ies)/i],
];

/** What the name of a sheet or a file says that it holds. */
export function hintedKind({ place }: Grid): TableKind | undefined {
  const name = place.sheet ?? place.file?.split(/[/\\]/).at(-1) ?? '';
  return NAME_HINTS.find(([, pattern]) => pattern.test(name))?.[0];
}

/** The kinds of table that a row could be the header of. */
function kindsHeadedBy(row: GridRow): TableKind[] {
  const headers = textsOf(row);
  const kinds = KINDS.filter((kind) => whyNotColumns(kind, matchColumns(kind, headers)) === null);
  if (kinds.includes('links')) return kinds.filter((kind) => kind !== 'sites');
  // An id alone may head anything: links whose ends have unknown headers, say.
  const columns = matchColumns('sites', headers);
  const isPlain = columns.every((field) => field !== null);
  const isOfSites = columns.some((field) => field !== null && field !== 'id' && field !== 'name');
  return isPlain || isOfSites ? kinds : [];
}

/** The position of the first row that is the header of a list; -1 when none is. */
export function findHeader(rows: GridRow[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  // A title such as “Site” is no header when wider rows follow it.
  return top.findIndex(
    (row, index) =>
      (filledCount(row) > 1 || top.slice(index).every((below) => filledCount(below) === 1)) &&
      kindsHeadedBy(row).length > 0,
  );
}

/** Splits a grid where a blank line and another kind of header start a new table. */
export function splitTables(grid: Grid): Grid[] {
  const first = findHeader(grid.rows);
  if (first < 0) return [grid];
  const tables = [grid.rows.slice(0, first + 1)];
  let header = textsOf(grid.rows[first]).join();
  for (const row of grid.rows.slice(first + 1)) {
    const current = tables.at(-1)!;
    const previous = current.at(-1)!;
    const hasTitle = previous.followsBlank && filledCount(previous) === 1 && current.length > 1;
    const mayStart = (row.followsBlank || hasTitle) && filledCount(row) > 1;
    if (row.cells.join() === header) continue;
    if (mayStart && !row.cells.some(isNumber) && kindsHeadedBy(row).length > 0) {
      if (hasTitle && !row.followsBlank) current.pop();
      tables.push([row]);
      header = row.cells.join();
    } else {
      current.push(row);
    }
  }
  return tables.map((rows) => ({ ...grid, rows }));
}

function isAmount(cell: GridRow['cells'][number]): boolean {
  return isMissing(cell) || isNumber(cell);
}

function isUnlabelledMatrix(rows: GridRow[]): boolean {
  const isFull = ({ cells }: GridRow) => cells.length === rows.length && cells.every(isNumber);
  return rows.length > 1 && rows.every(isFull) && Number(rows[0].cells[0]) === 0;
}

/** A matrix's header names the sites that head its rows, or has a corner that says “from”. */
function isMatrixHeader(rows: GridRow[], index: number): boolean {
  const header = textsOf(rows[index]);
  const body = rows.slice(index + 1, index + 1 + HEADER_SEARCH_ROWS);
  if (header.length < 2 || body.length === 0) return false;
  const labels = new Set(header.map((text) => text.toLowerCase()));
  const shared = body.filter(
    ({ cells }) => cells[0] !== '' && labels.has(String(cells[0]).toLowerCase()),
  );
  const sharedCount = new Set(shared.map(({ cells }) => cells[0])).size;
  if (sharedCount >= 2 && sharedCount * 2 >= Math.min(body.length, header.length)) {
    return header.slice(1).every((label) => label !== '') && new Set(header).size === header.length;
  }
  const hasCorner = /^(fromto|sourcetarget|origindestination|)$/.test(plainHeader(header[0]));
  return hasCorner && body.every(({ cells }) => cells.slice(1).every(isAmount));
}

/** The layout that a table most likely has, with the reason to doubt it, if there is one. */
export interface Finding {
  layout: TableLayout;
  doubt?: string;
}

function listFinding(grid: Grid, headerRow: number): Finding {
  const headers = textsOf(grid.rows[headerRow]);
  const layoutAs = (holds: TableKind) => ({
    holds,
    headerRow,
    columns: matchColumns(holds, headers),
  });
  const kinds = kindsHeadedBy(grid.rows[headerRow]);
  if (kinds.includes('sites')) return { layout: layoutAs('sites') };

  const links = layoutAs('links');
  const hint = hintedKind(grid);
  const hasLinkField = links.columns.some((field) => !ENDS_AND_ID.includes(field));
  if (kinds.includes('demands')) {
    const isLinks = hasLinkField && (hint === 'links' || links.columns.includes('setupCost'));
    if (isLinks) return { layout: links };
    const isSure = !hasLinkField || hint === 'demands';
    const doubt = isSure ? undefined : 'Its columns fit both links and demands.';
    return { layout: layoutAs('demands'), doubt };
  }
  const sample = grid.rows.slice(headerRow + 1, headerRow + HEADER_SEARCH_ROWS);
  const holdsNumbers = (column: number) =>
    sample.some(({ cells }) => isNumber(cells[column] ?? ''));
  const unknown = [...headers.keys()].filter(
    (column) => !links.columns[column] && holdsNumbers(column),
  );
  if (hint === 'demands') {
    const layout = layoutAs('demands');
    if (unknown.length > 0) layout.columns[unknown[0]] = 'amount';
    return { layout, doubt: 'No column has a header such as “amount”.' };
  }
  if (hasLinkField || hint === 'links' || unknown.length === 0) return { layout: links };
  const names = listed(unknown.map((column) => headers[column]));
  return {
    layout: links,
    doubt: `It may hold links or demands: the meaning of ${names} is not known.`,
  };
}

const FIELDS_BY_POSITION: Record<TableKind, { texts: Field[]; numbers: Field[] }> = {
  sites: { texts: ['id', 'name'], numbers: ['x', 'y'] },
  links: { texts: ['source', 'target'], numbers: ['setupCost'] },
  demands: { texts: ['source', 'target'], numbers: ['amount'] },
};

/** With no header that we know, the texts and numbers in the rows suggest a start. */
function guessedLayout(grid: Grid): TableLayout {
  const top = grid.rows.slice(0, HEADER_SEARCH_ROWS);
  const widest = greatest(top, filledCount)!;
  const { cells } = top.at(-1)!;
  const textCount = cells.filter((cell) => !isNumber(cell)).length;
  const byShape = textCount === 1 ? 'sites' : cells.length > 2 ? 'demands' : 'links';
  const holds = hintedKind(grid) ?? byShape;
  const { texts, numbers } = structuredClone(FIELDS_BY_POSITION[holds]);
  const columns = cells.map(
    (cell) =>
      (isNumber(cell) && textCount > 0 ? numbers.shift() : (texts.shift() ?? numbers.shift())) ??
      null,
  );
  const hasHeader = !widest.cells.some(isNumber) && cells.some(isNumber);
  return { holds, headerRow: hasHeader ? top.indexOf(widest) : -1, columns };
}

export function findLayout(grid: Grid): Finding {
  const { rows } = grid;
  const listHeader = findHeader(rows);
  if (listHeader >= 0) return listFinding(grid, listHeader);
  if (isUnlabelledMatrix(rows)) return { layout: { holds: 'matrix', headerRow: -1, columns: [] } };
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const headerRow = top.findIndex((_, index) => isMatrixHeader(rows, index));
  if (headerRow >= 0) return { layout: { holds: 'matrix', headerRow, columns: [] } };
  const doubt =
    'No header names its columns as sites (id, longitude, latitude), links (source, target) or ' +
    'demands (source, target, amount).';
  return { layout: guessedLayout(grid), doubt };
}
