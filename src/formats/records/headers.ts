import { FIELDS, isCableField } from './fields';
import type { Field, TableKind } from './fields';

const LONGEST_HEADER = 100;
const UNIT = /[([](.*)[)\]]\s*$/;

/** The unit in a header such as “Traffic (Gbit/s)”. */
export function unitOf(header: string): string | undefined {
  return UNIT.exec(header.slice(0, LONGEST_HEADER).normalize('NFKC'))?.[1].trim();
}

/** A header without its unit, letter case, spaces and punctuation. */
export function plainHeader(header: string): string {
  if (header.length > LONGEST_HEADER) return '';
  const words = header.normalize('NFKC').replace(UNIT, '').toLowerCase();
  return words.replace(/[^\p{L}\p{N}]/gu, '');
}

/** The field that each header stands for in a table of the given kind. */
export function matchColumns(kind: TableKind, headers: string[]): (Field | null)[] {
  const plain = headers.map(plainHeader);
  const columns = headers.map((): Field | null => null);
  for (const { field, headers: known } of FIELDS[kind]) {
    const texts = isCableField(field) ? plain.map((text) => text.replace(/\d+/, '')) : plain;
    const isFree = (word: string) => (text: string, column: number) =>
      text === word && columns[column] === null;
    const best = known.find((word) => texts.some(isFree(word)));
    if (best === undefined) continue;
    const fitting = [...texts.keys()].filter((column) => isFree(best)(texts[column], column));
    for (const column of isCableField(field) ? fitting : [fitting[0]]) columns[column] = field;
  }
  // A cost with no capacity beside it is the cost of the link itself.
  if (columns.includes('cableCapacity')) return columns;
  const price = columns.indexOf('cablePrice');
  if (price >= 0 && !columns.includes('setupCost')) columns[price] = 'setupCost';
  return columns.map((field) => (field === 'cablePrice' ? null : field));
}
