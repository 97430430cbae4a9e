import { isCheaper } from '../../design/result';
import type { Plan } from '../../models/plan';
import type { Tour } from '../../models/shape-plans';
import { waysRoundModel } from '../../models/tuned-tour';
import { NO_SUB_MIPS, prove } from '../prove';
import type { Task } from '../task';
import { RingLister } from './ring-lister';
import type { TourSearch } from './tour-search';

/** Of the rings that might beat the best design, only this many are kept for a closer look. */
const MOST_KEPT = 2000;

export interface Contender {
  tour: Tour;
  bound: number;
}

/**
 * Prices every tour. Returns those that may yet beat the best design, least bound first, or null
 * if there were too many to list before `shouldStop`.
 */
export function listTours(
  task: Task,
  tours: TourSearch,
  shouldStop: () => boolean,
): Contender[] | null {
  const { space, pricer } = tours;
  let contenders: Contender[] = [];
  let branchings = 0;
  const toBeat = () => Math.min(task.cost, tours.best?.cost ?? Infinity);

  function trim(): void {
    contenders.sort((one, other) => one.bound - other.bound);
    contenders = contenders.slice(0, MOST_KEPT).filter(({ bound }) => isCheaper(bound, toBeat()));
  }

  const complete = new RingLister(space.graph).list({
    taken: space.taken,
    onRing(ring) {
      if (pricer.linksCost(ring) >= toBeat()) return true;
      const tour = space.tourOf(ring);
      const { cost, bound } = pricer.price(tour);
      tours.consider(tour, cost);
      if (isCheaper(bound, toBeat()) && contenders.push({ tour, bound }) > 2 * MOST_KEPT) trim();
      return true;
    },
    onBranch: () => ++branchings % 256 > 0 || !shouldStop(),
  });
  tours.offerBest();
  if (!complete) return null;
  trim();
  task.raiseBound(contenders[0]?.bound ?? toBeat());
  return contenders;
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
