import type { Column, Mip, Row } from '../mip';

/** Readers differ on longer names: CBC drops all names if one passes 100 characters. */
const LONGEST_NAME = 80;

export const OBJECTIVE_NAME = 'cost';

export type Named<Item> = Item & { name: string };

/** A model as both file formats list it. */
export interface Listing {
  /** The last one carries the objective's constant. */
  columns: Named<Column>[];
  rows: Named<Row>[];
  /** What each family of names means, a line each. */
  legend: string[];
}

/** Solvers disagree on how a constant is written, even on its sign; a fixed column suits all. */
function constantColumn({ constant }: Mip): Column {
  const sentence = 'Fixed at 1. Its cost is what every design pays.';
  const family = { name: 'fixed', latex: '', sentence };
  return { family, label: 'part', cost: constant, lower: 1, upper: 1, integer: false };
}

function named<Item extends Column | Row>(items: Item[]): Named<Item>[] {
  const taken = new Set<string>();
  return items.map((item, position) => {
    const plain = `${item.family.name}_${item.label}`.replace(/\W/g, '_').slice(0, LONGEST_NAME);
    // No plain name has a dot, so one with its position after a dot is free.
    const name = taken.has(plain) ? `${plain}.${position}` : plain;
    taken.add(plain);
    return { ...item, name };
  });
}

function asciiText(text: string): string {
  return text.normalize('NFKD').replace(/[^ -~]/g, '');
}

export function listingOf(mip: Mip): Listing {
  const columns = named([...mip.columns, constantColumn(mip)]);
  const rows = named(mip.rows.filter(({ lower, upper }) => lower > -Infinity || upper < Infinity));
  const families = new Set([...columns, ...rows].map((item) => item.family));
  const meanings = [...families].map(({ name, sentence }) => asciiText(`${name}: ${sentence}`));
  return { columns, rows, legend: ['Written by Spanwright.', ...new Set(meanings)] };
}
