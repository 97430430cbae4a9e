import { greatest } from 'd3-array';
import type { TableLayout } from '../import';
import { listed } from '../input-error';
import { whyNotColumns } from '../records/fields';
import type { Field, TableKind } from '../records/fields';
import { matchColumns, plainHeader } from '../records/headers';
import { isMissing } from '../records/read-records';
import { filledCount, isNumber, textsOf } from './grid';
import type { Grid, GridRow } from './grid';
import { splitMatrixHeader } from './read-matrix';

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
  let header = grid.rows[first].cells.join();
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

/** Only the zeros down its diagonal tell it from a short list of numbered sites. */
function isUnlabelledMatrix(rows: GridRow[]): boolean {
  const fits = ({ cells }: GridRow, index: number) =>
    cells.length === rows.length &&
    cells.every(isNumber) &&
    /^0([.,]0*)?$/.test(String(cells[index]));
  return rows.length > 1 && rows.every(fits);
}

/** A matrix's header names the sites that head its rows, or has a corner that says “from”. */
function isMatrixHeader(rows: GridRow[], index: number): boolean {
  const body = rows.slice(index + 1, index + 1 + HEADER_SEARCH_ROWS);
  const { corner, targets } = splitMatrixHeader(rows[index], body);
  const labels = new Set(targets.map((text) => text.toLowerCase()));
  if (body.length === 0 || labels.size === 0 || labels.has('') || Number(corner) > 0) return false;
  const sources = new Set(body.map(({ cells }) => String(cells[0]).toLowerCase()));
  const sharedCount = [...sources].filter((source) => labels.has(source)).length;
  if (sharedCount >= 2 && sharedCount * 2 >= Math.min(body.length, labels.size)) return true;
  const saysFrom = /^(fromto|sourcetarget|origindestination|)$/.test(plainHeader(corner));
  return saysFrom && body.every(({ cells }) => cells.slice(1).every(isAmount));
}

/** The layout that a table most likely has, with the reason to doubt it, if there is one. */
export interface Finding {
  layout: TableLayout;
  doubt?: string;
}

function layoutAs(holds: TableKind, { rows }: Grid, headerRow: number): TableLayout {
  return { holds, headerRow, columns: matchColumns(holds, textsOf(rows[headerRow])) };
}

/** The columns that hold numbers but have no field. */
function unexplainedColumns({ rows }: Grid, { headerRow, columns }: TableLayout): number[] {
  const sample = rows.slice(headerRow + 1, headerRow + HEADER_SEARCH_ROWS);
  const holdsNumbers = (column: number) =>
    sample.some(({ cells }) => isNumber(cells[column] ?? ''));
  return [...columns.keys()].filter((column) => !columns[column] && holdsNumbers(column));
}

function listFinding(grid: Grid, headerRow: number): Finding {
  const kinds = kindsHeadedBy(grid.rows[headerRow]);
  const [sites, links, demands] = KINDS.map((kind) => layoutAs(kind, grid, headerRow));
  if (kinds.includes('sites')) return { layout: sites };

  const hint = hintedKind(grid);
  const hasLinkField = links.columns.some((field) => !ENDS_AND_ID.includes(field));
  if (links.columns.includes('setupCost') || (hasLinkField && hint === 'links'))
    return { layout: links };
  if (kinds.includes('demands')) {
    const isSure = !hasLinkField || hint === 'demands';
    return {
      layout: demands,
      doubt: isSure ? undefined : 'Its columns fit both links and demands.',
    };
  }
  if (hint === 'demands') {
    const [amount] = unexplainedColumns(grid, demands);
    if (amount !== undefined) demands.columns[amount] = 'amount';
    return { layout: demands, doubt: 'No column has a header such as “amount”.' };
  }
  const unknown = unexplainedColumns(grid, links);
  if (hasLinkField || hint === 'links' || unknown.length === 0) return { layout: links };
  const names = listed(unknown.map((column) => String(grid.rows[headerRow].cells[column])));
  return {
    layout: links,
    doubt: `It may hold links or demands: the meaning of ${names} is not known.`,
  };
}

/** Sites with no positions and with other columns, in a file or sheet that is named for them. */
function namedSitesLayout(grid: Grid): TableLayout | undefined {
  const headerRow = grid.rows.findIndex((row) => filledCount(row) > 1);
  if (hintedKind(grid) !== 'sites' || headerRow < 0) return undefined;
  const layout = layoutAs('sites', grid, headerRow);
  const isClear =
    !whyNotColumns('sites', layout.columns) && !unexplainedColumns(grid, layout).length;
  return isClear ? layout : undefined;
}

const FIELDS_BY_POSITION: Record<TableKind, { texts: Field[]; numbers: Field[] }> = {
  sites: { texts: ['id'], numbers: ['x', 'y'] },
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
  const columns = cells.map((cell) => {
    // Where every cell is a number, the first ones are the ids of sites.
    const isText = textCount === 0 ? texts.length > 0 : !isNumber(cell);
    return (isText ? texts : numbers).shift() ?? null;
  });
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
  const sites = namedSitesLayout(grid);
  if (sites) return { layout: sites };
  const doubt =
    'No header names its columns as sites (id, longitude, latitude), links (source, target) or ' +
    'demands (source, target, amount).';
  return { layout: guessedLayout(grid), doubt };
}
