import { least } from 'd3-array';
import { quote } from './input-error';

const LONGEST_COMPARED = 60;

/** The fewest letters added, dropped, replaced or swapped that turn one text into the other. */
function editDistance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, length) => length)];
  for (let row = 0; row < one.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < other.length; column++) {
      const isSwap = row > 0 && one[row] === other[column - 1] && one[row - 1] === other[column];
      const swapped = isSwap ? rows[row - 1][column - 1] + 1 : Infinity;
      const replaced = rows[row][column] + (one[row] === other[column] ? 0 : 1);
      current.push(Math.min(swapped, replaced, rows[row][column + 1] + 1, current[column] + 1));
    }
    rows.push(current);
  }
  return rows[one.length][other.length];
}

/** A sentence, after a space, that offers the known text nearest to a mistyped one. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const compared = (text: string) => text.slice(0, LONGEST_COMPARED).toLowerCase();
  const distanceTo = (text: string) => editDistance(compared(typed), compared(text));
  const nearest = least(known, distanceTo);
  if (nearest === undefined) return '';
  const hasNothingInCommon = distanceTo(nearest) >= Math.max(typed.length, nearest.length, 2);
  return hasNothingInCommon ? '' : ` Did you mean ${quote(nearest)}?`;
}
