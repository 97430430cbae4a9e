import { valueOf } from '../../models/mip';
import type { Mip, RowFamily, Term } from '../../models/mip';

/** `terms ≥ least`. Only one with no negative coefficient may be rounded. */
export interface Cut {
  terms: Term[];
  least: number;
}

/** Rounding a right-hand side this close to a whole number could cut off a load that fits. */
const MARGIN = 1e-7;

/** Mixed-integer rounding of a cut, after dividing it by `divisor`. */
export function rounded(mip: Mip, { terms, least }: Cut, divisor: number): Cut | null {
  const quotient = least / divisor;
  const rounded = Math.ceil(quotient * (1 - MARGIN));
  const fraction = Math.min(1, quotient - (rounded - 1));
  if (rounded <= 0 || fraction < 1e-4) return null;
  return {
    least: rounded,
    terms: terms.map(([column, coefficient]) => {
      const size = coefficient / divisor;
      if (!mip.columns[column].integer) return [column, size / fraction];
      const whole = Math.floor(size);
      return [column, Math.min(rounded, whole + Math.min(1, (size - whole) / fraction))];
    }),
  };
}

/** How far a point lies on the wrong side of a cut; negative on the right side. */
export function depthOf({ terms, least }: Cut, values: ArrayLike<number>): number {
  let squares = 0;
  for (const [, coefficient] of terms) squares += coefficient * coefficient;
  return (least - valueOf(terms, values)) / Math.sqrt(squares);
}

/** The most divisors tried on one cut. */
const MOST_DIVISORS = 6;

/** The rounding that cuts deepest. The divisors tried are the sizes of the columns in use. */
export function deepestRounding(mip: Mip, cut: Cut, values: ArrayLike<number>): Cut | null {
  const whole = cut.terms.filter(([column]) => mip.columns[column].integer);
  const inUse = whole.filter(([column]) => values[column] > 1e-6).map(([, size]) => size);
  const smallest = Math.min(...whole.map(([, size]) => size));
  let best: Cut | null = null;
  let bestDepth = -Infinity;
  for (const divisor of [...new Set([smallest, ...inUse])].slice(0, MOST_DIVISORS)) {
    const candidate = rounded(mip, cut, divisor);
    const depth = candidate ? depthOf(candidate, values) : -Infinity;
    if (depth > bestDepth) [best, bestDepth] = [candidate, depth];
  }
  return best;
}

export interface Candidate {
  family: RowFamily;
  cut: Cut;
  depth: number;
}

/** Adds the deepest of the candidates, each once. Returns how many were added. */
export function addDeepest(mip: Mip, candidates: Candidate[], most: number): number {
  const seen = new Set<string>();
  for (const { family, cut } of candidates.sort((one, other) => other.depth - one.depth)) {
    if (seen.size >= most) break;
    const key = `${cut.least} ${cut.terms.map(([column]) => column).sort()}`;
    if (!seen.has(key)) mip.atLeast(family, `${mip.rows.length}`, cut.terms, cut.least);
    seen.add(key);
  }
  return seen.size;
}
