import { least, sum } from 'd3-array';
import { hasBackupPaths } from '../../design/problem';
import type { Instance } from '../../models/instance';
import { ifItFits } from '../../models/model';
import { treePlan } from '../../models/shape-plans';
import { isPricedByLinks, leastLinkCosts, salesmanModel, tunedTour } from '../../models/tuned-tour';
import type { TourModel } from '../../models/tuned-tour';
import { linkLengths } from '../../network/geometry';
import { pick } from '../../network/random';
import { lightestForest } from '../../network/spanning';
import { separateSubtours } from '../cuts/subtour-cuts';
import type { LpSolution } from '../highs/relaxation';
import { hubTasks, isOpen, shareTime } from '../hub-tasks';
import { carryingBound, firstCableBound } from '../mesh/first-bound';
import { MODEL_TOO_LARGE, PROOF_ONLY, prove, strengthen } from '../prove';
import type { Search } from '../search';
import { improveUntilStalled } from '../stall';
import type { Task } from '../task';
import { listTours, settleContenders, solveWaysRound } from './list-tours';
import { TourSearch } from './tour-search';

/** Seconds of listing that are always worth trying before HiGHS. */
const QUICK_LISTING = 0.1;

/** Past this many columns, HiGHS does not get through the first LP of a tour. */
const MOST_COLUMNS = 60_000;

/** What traffic adds to `leastLinkCosts`, at least. */
function trafficBound(instance: Instance): number {
  return hasBackupPaths(instance.problem) ? 0 : carryingBound(instance);
}

/** Any tour holds a spanning tree. */
function firstBound(instance: Instance): number {
  const prices = leastLinkCosts(instance);
  const tree = lightestForest(instance.graph, prices);
  const byTheUnit = instance.fixedCost + sum(tree, (link) => prices[link]) + trafficBound(instance);
  return Math.max(byTheUnit, firstCableBound(instance));
}

async function proveWith(task: Task, model: TourModel | null, seconds: number): Promise<void> {
  const { search, instance } = task;
  if (model === null || model.mip.columns.length > MOST_COLUMNS)
    return search.note(MODEL_TOO_LARGE);
  const end = search.secondsLeft() - seconds;
  const separate = ({ values }: LpSolution) =>
    separateSubtours(model.mip, instance, model.built, values);
  await strengthen(task, model.mip, separate, seconds / 2);
  await prove(task, model, {
    seconds: search.secondsLeft() - end,
    options: search.best ? PROOF_ONLY : {},
  });
}

/** The cheapest tour by its links alone bounds every tour, and is often the answer itself. */
async function proveBySalesman(task: Task, tours: TourSearch, seconds: number): Promise<void> {
  const model = ifItFits(() => salesmanModel(task.instance, (tour) => tours.pricer.plan(tour)));
  if (model) model.mip.constant += trafficBound(task.instance);
  await proveWith(task, model, seconds);
}

/** Returns whether every tour was listed. */
async function proveByListing(task: Task, tours: TourSearch, listing: number, settling: number) {
  const contenders = listTours(task, tours, task.search.after(listing));
  if (contenders) await settleContenders(task, contenders, settling);
  return contenders !== null;
}

/** With no setup costs every bus is free, so the shortest is chosen. */
async function breakTieByLength(search: Search): Promise<void> {
  const { network } = search.request;

  const lengths = linkLengths(network);
  const links = network.links.map((link, index) => ({
    ...link,
    setupCost: lengths[index] + 1e-6,
    existingCapacity: 0,
  }));
  const shortest = search.nested(
    { network: { ...network, links } },
    Math.min(2, search.secondsLeft() / 2),
  );
  await solveTour(shortest);
  if (shortest.best === null) return;
  search.note(
    'No link has a setup cost, so every bus costs the same. The tie is broken by length.',
  );
  const task = hubTasks(search).find(
    ({ instance }) => network.sites[instance.hub].id === shortest.best!.hub,
  )!;
  task.offer(treePlan(task.instance, shortest.bestPlan()!.links));
}

/** Every ring, and the bus with or without cables. */
export async function solveTour(search: Search): Promise<void> {
  const { instance } = search;
  const { graph, costs, hub } = instance;
  if (graph.siteCount === 1) return search.raiseBound(search.offer({ links: [], flows: [] }));
  if (hub >= 0 && isPricedByLinks(instance) && costs.every((cost) => cost.setup === 0)) {
    if (!search.proves) return;
    await breakTieByLength(search);
  }

  const tasks = hubTasks(search);
  const searches = new Map(tasks.map((task) => [task, new TourSearch(task)]));
  const refined = new Set<object>();

  async function step(shouldStop: () => boolean): Promise<void> {
    const open = tasks.filter(isOpen);
    const leading = least(open, (task) => searches.get(task)!.best?.cost ?? Infinity);
    if (leading === undefined) return;
    const task = search.random() < 0.5 ? leading : pick(search.random, open);
    const tours = searches.get(task)!;
    const before = tours.best;
    await tours.improve(shouldStop);
    // A ring that has held its lead for a round is worth routing exactly.
    if (
      before &&
      before === tours.best &&
      !tours.pricer.isExact &&
      !refined.has(before) &&
      !shouldStop()
    ) {
      refined.add(before);
      await solveWaysRound(task, { tour: before.tour, bound: 0 }, 1);
    }
    await search.pause();
  }

  searches.get(tasks[0])!.findFirst(search.bestPlan()?.links);
  if (search.proves) {
    const bound = firstBound(instance);
    for (const task of tasks) task.raiseBound(bound);
    const listed = new Set<Task>();
    const list = (listing: (seconds: number) => number) => async (task: Task, seconds: number) => {
      if (listed.has(task)) return;
      if (await proveByListing(task, searches.get(task)!, listing(seconds), seconds))
        listed.add(task);
    };
    await shareTime(
      tasks,
      search.secondsLeft() * 0.6,
      list(() => QUICK_LISTING),
    );
    const longest = search.secondsLeft() * (search.lane.count === 1 ? 0.2 : 0.02);
    await improveUntilStalled(search, step, (graph.siteCount / 100) ** 2, longest);
    const exact = isPricedByLinks(instance);
    await shareTime(tasks, search.secondsLeft() * (exact ? 1 : 0.15), (task, seconds) =>
      proveBySalesman(task, searches.get(task)!, seconds),
    );
    if (!exact) {
      await shareTime(
        tasks,
        search.secondsLeft() * 0.5,
        list((seconds) => seconds),
      );
      await improveUntilStalled(search, step, (graph.siteCount / 15) ** 2, longest);
      await shareTime(tasks, search.secondsLeft(), (task, seconds) =>
        proveWith(
          task,
          ifItFits(() => tunedTour(task.instance)),
          seconds,
        ),
      );
    }
  }
  while (!search.isOver()) await step(() => search.isOver());
}
