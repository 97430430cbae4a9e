import { isCheaper } from '../result';
import type { Result } from '../result';

type Standing = Pick<Result, 'status' | 'design' | 'bound'>;

export function isProven({ status }: Standing): boolean {
  return status === 'optimal' || status === 'infeasible';
}

/** Whether some design for the first problem could yet cost less than any for the second. */
function couldBeCheaper(one: Standing, other: Standing): boolean {
  return isCheaper(one.bound ?? 0, other.design?.cost ?? Infinity);
}

/** Whether the ranges from bound to cost overlap, so that either problem may prove the cheaper. */
export function isOrderOpen(one: Standing, other: Standing): boolean {
  if (one.status === 'infeasible' || other.status === 'infeasible') return false;
  return couldBeCheaper(one, other) && couldBeCheaper(other, one);
}

interface Tradeoff {
  cost: number;
  unavailability: number;
}

function beats(one: Tradeoff, other: Tradeoff): boolean {
  const measures = ['cost', 'unavailability'] as const;
  return (
    measures.some((measure) => isCheaper(one[measure], other[measure])) &&
    !measures.some((measure) => isCheaper(other[measure], one[measure]))
  );
}

/** Those that no other beats on cost or availability without being worse on the other. */
export function unbeaten<Item extends Tradeoff>(items: Item[]): Item[] {
  return items.filter((item) => !items.some((other) => beats(other, item)));
}
