import { least } from 'd3-array';
import { quote } from './input-error';

const LONGEST_COMPARED = 60;

function editDistance(one: string, other: string): number {
  let previous = Array.from({ length: other.length + 1 }, (_, length) => length);
  for (let row = 0; row < one.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < other.length; column++) {
      const replaced = previous[column] + (one[row] === other[column] ? 0 : 1);
      current.push(Math.min(replaced, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[other.length];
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
