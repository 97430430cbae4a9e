import { isCheaper } from '../../design/result';
import type { Plan } from '../../models/plan';
import type { Tour } from '../../models/shape-plans';
import { waysRoundModel } from '../../models/tuned-tour';
import { NO_SUB_MIPS, prove } from '../prove';
import type { Task } from '../task';
import { chooseRingCables } from './ring-cables';

/** Of the rings that might beat the best design, only this many are kept for a closer look. */
export const MOST_KEPT = 2000;

/** A ring whose cost depends on the ways that its demands take round it. */
export interface Contender {
  tour: Tour;
  bound: number;
}

/** Finds the best ways round one ring, and returns a bound for that ring. */
export async function solveWaysRound(task: Task, { tour, bound }: Contender, seconds: number) {
  const ring = {
    search: task.search,
    instance: task.instance,
    bound,
    get cost() {
      return task.cost;
    },
    offer: (plan: Plan) => task.offer(plan),
    raiseBound: (value: number) => (ring.bound = Math.max(ring.bound, value)),
  };
  await chooseRingCables(ring, tour, task.search.after(seconds));
  if (!isCheaper(ring.bound, task.cost) || task.search.isOver()) return ring.bound;
  await prove(ring, waysRoundModel(task.instance, tour), {
    seconds,
    quiet: true,
    options: NO_SUB_MIPS,
  });
  return ring.bound;
}

/** Solves the contenders one by one, always the one with the least bound, which bounds them all. */
export async function settleContenders(task: Task, contenders: Contender[], seconds: number) {
  const { search } = task;
  const shouldStop = search.after(seconds);
  // Rings that were not kept have bounds no less than the last that was.
  const unseen = contenders.length < MOST_KEPT ? Infinity : contenders[MOST_KEPT - 1].bound;
  const queue = contenders.map((contender) => ({ ...contender, seconds: 0.5 }));
  while (
    !shouldStop() &&
    queue.length > 0 &&
    isCheaper(queue[0].bound, Math.min(task.cost, unseen))
  ) {
    const [next] = queue;
    next.bound = await solveWaysRound(task, next, next.seconds);
    next.seconds *= 3;
    queue.sort((one, other) => one.bound - other.bound);
    task.raiseBound(Math.min(queue[0].bound, unseen, task.cost));
    await search.pause();
  }
}
