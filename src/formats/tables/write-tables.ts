import { rollup, sum, transpose } from 'd3-array';
import type { Network } from '../../network/types';
import type { TableKind } from '../records/fields';
import { columnsOf, graphAttributes } from '../records/write-records';
import { toCsv } from './write-csv';
import type { Cell } from './write-csv';
import type { Sheet } from './write-xlsx';

export const ABOUT_HEADER = ['property', 'value'];

const SHEET_NAMES: Record<TableKind, string> = {
  sites: 'Sites',
  links: 'Links',
  demands: 'Demands',
};
const KINDS = Object.keys(SHEET_NAMES) as TableKind[];

function tableOf(network: Network, kind: TableKind): Cell[][] {
  const columns = columnsOf(network, kind);
  const header = columns.map(({ name, unit }) => (unit ? `${name} (${unit})` : name));
  return [header, ...transpose(columns.map((column) => column.values))];
}

/** The traffic from each row's site to each column's. */
function matrixOf({ sites, demands }: Network): Cell[][] {
  const traffic = rollup(
    demands,
    (same) => sum(same, (demand) => demand.amount),
    (demand) => demand.source,
    (demand) => demand.target,
  );
  const ids = sites.map((site) => site.id);
  const rows = ids.map((source) => [
    source,
    ...ids.map((target) => traffic.get(source)?.get(target) ?? 0),
  ]);
  return [['from/to', ...ids], ...rows];
}

export function writeTable(network: Network, kind: TableKind | 'matrix'): string {
  return toCsv(kind === 'matrix' ? matrixOf(network) : tableOf(network, kind));
}

/** The three tables in one text, with a blank line between them. */
export function writeStackedTables(network: Network, delimiter: string): string {
  const rows = KINDS.flatMap((kind) => [[], ...tableOf(network, kind)]);
  return toCsv(rows.slice(1), delimiter);
}

export function sheetsOf(network: Network): Sheet[] {
  const about = Object.entries(graphAttributes(network)).map(([key, value]) => [
    key,
    value ?? null,
  ]);
  return [
    ...KINDS.map((kind) => ({ name: SHEET_NAMES[kind], rows: tableOf(network, kind) })),
    { name: 'About', rows: [ABOUT_HEADER, ...about] },
  ];
}
