import { COST_TOLERANCE } from '../design/result';
import type { Mip } from '../models/mip';

/** The amount of which every solution's cost is a multiple, if costs are whole; otherwise 0. */
export function costStep({ columns }: Mip): number {
  let step = 0;
  for (const { cost, integer } of columns) {
    if (cost === 0) continue;
    if (!integer || !Number.isSafeInteger(cost)) return 0;
    for (let rest = Math.abs(cost); rest > 0;) [step, rest] = [rest, step % rest];
  }
  return step;
}

/**
 * Just above the dearest solution that could still beat `cost`, which need not be a solution's,
 * where every solution costs a `constant` and a whole number of steps.
 */
export function cutoffBelow(cost: number, constant: number, step: number): number {
  if (step === 0 || cost === Infinity) return cost;
  const steps = Math.ceil((cost * (1 - COST_TOLERANCE) - constant) / step) - 1;
  return Math.min(cost, constant + (steps + 0.01) * step);
}
