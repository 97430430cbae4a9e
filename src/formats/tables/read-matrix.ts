import { addTo, checkCount, note } from '../draft';
import type { Draft, DraftDemand } from '../draft';
import { InputError, quote } from '../input-error';
import type { DecimalMark } from '../numbers';
import { isMissing, numberOf } from '../records/read-records';
import { textsOf } from './grid';
import type { GridRow } from './grid';

export const TOTAL = /^(grand )?(totals?|sum):?$/i;

/** Gives a matrix without labels a first row and a first column that count from 1. */
function numbered(rows: GridRow[]): [header: GridRow, ...body: GridRow[]] {
  const header = { ...rows[0], cells: ['', ...rows.map((_, index) => index + 1)] };
  return [header, ...rows.map((row, index) => ({ ...row, cells: [index + 1, ...row.cells] }))];
}

/** R leaves the corner out, so that its header is one cell short. */
export function splitMatrixHeader(header: GridRow, body: GridRow[]) {
  const labels = textsOf(header);
  const isShort = body.some(({ cells }) => cells.length > labels.length);
  const lacksCorner = isShort && labels[0] === String(body[0].cells[0]);
  const [corner, ...targets] = lacksCorner ? ['', ...labels] : labels;
  return { corner, targets };
}

function isSymmetric(demands: DraftDemand[]): boolean {
  const between = demands.filter(({ source, target }) => source !== target);
  const amounts = new Map(between.map((one) => [`${one.source}\n${one.target}`, one.amount]));
  const isMirrored = (one: DraftDemand) =>
    amounts.get(`${one.target}\n${one.source}`) === one.amount;
  return between.length > 0 && between.every(isMirrored);
}

function checkDistinct(labels: { id: string; place: GridRow['place'] }[]): void {
  const seen = new Set<string>();
  for (const { id, place } of labels) {
    if (id === '') throw new InputError('A row or column of the matrix names no site.', place);
    if (seen.has(id)) throw new InputError(`The matrix lists ${quote(id)} twice.`, place);
    checkCount('sites', seen.add(id).size, place);
  }
}

/** Rows are sources and columns are targets. An empty or zero cell is no demand. */
export function readMatrix(
  draft: Draft,
  rows: GridRow[],
  headerRow: number,
  mark: DecimalMark | undefined,
): void {
  const [header, ...below] = headerRow < 0 ? numbered(rows) : rows.slice(headerRow);
  const body = below.filter(({ cells }) => !TOTAL.test(String(cells[0])));
  const { targets } = splitMatrixHeader(header, body);
  const columnSites = targets
    .filter((id) => !TOTAL.test(id))
    .map((id) => ({ id, place: header.place }));
  const rowSites = body.map(({ cells, place }) => ({ id: String(cells[0]), place }));
  checkDistinct(columnSites);
  checkDistinct(rowSites);

  const start = draft.demands.length;
  for (const { cells, place } of body) {
    const [source, ...amounts] = cells;
    if (amounts.length > targets.length) {
      throw new InputError('This row has more cells than the matrix has columns.', place);
    }
    amounts.forEach((cell, column) => {
      const target = targets[column];
      if (isMissing(cell) || TOTAL.test(target)) return;
      const amount = numberOf(cell, mark, { ...place, field: `column ${quote(target)}` });
      if (amount !== 0) addTo(draft, 'demands', { source: String(source), target, amount, place });
    });
  }

  draft.statesDemands = true;
  draft.countsSites = headerRow < 0;
  draft.mentions.push(...columnSites, ...(headerRow < 0 ? [] : rowSites));
  const order = headerRow < 0 ? ", with the sites in the network's order" : '';
  note(draft, 'assumed', `The matrix is read as traffic from each row to each column${order}.`);
  if (body.length < below.length || columnSites.length < targets.length) {
    note(draft, 'left-out', "The matrix's totals are left out.");
  }
  if (isSymmetric(draft.demands.slice(start))) {
    const remedy = 'If a cell is all the traffic between two sites, halve the amounts.';
    note(draft, 'caution', `The matrix is symmetric, and the two directions add up. ${remedy}`);
  }
}
