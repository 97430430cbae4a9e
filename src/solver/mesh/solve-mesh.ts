import { gapBetween, isCheaper } from '../../design/result';
import { valueOf } from '../../models/mip';
import { ifItFits } from '../../models/model';
import { flowColumnCount, shareNeedsLink } from '../../models/parts/routing';
import { tunedMesh } from '../../models/tuned-mesh';
import type { MeshModel } from '../../models/tuned-mesh';
import { PlantCuts } from '../cuts/plant-cuts';
import type { LpSolution } from '../highs/relaxation';
import {
  IMPROVING_ONLY,
  MODEL_TOO_LARGE,
  completed,
  cutInRounds,
  prove,
  strengthen,
} from '../prove';
import type { Search } from '../search';
import { improveToTheEnd, improveUntilStalled, improveWithRests } from '../stall';
import type { Step } from '../stall';
import { raiseFirstMeshBounds } from './first-bound';
import { Layout } from './layout';
import { MeshSearch } from './mesh-search';
import { PlantProof, suitsPlantProof } from './plant-proof';
import { RouteMaster } from './route-master';

const CUTS_PER_ROUND = 40;
const SHARE_ROWS_PER_ROUND = 400;

/** Past this many columns HiGHS gets nowhere with the MIP, and the LP over routes bounds better. */
const MOST_COLUMNS_BRANCHED = 20_000;

/** From this many columns, the LP over routes gives a bound sooner than the MIP's own. */
const FEWEST_COLUMNS_FOR_ROUTES = 5000;

/** The longest that a worker searches before it turns to a bound, or begins to rest. */
const OPENING_SECONDS = 0.3;

const MOST_COMMODITIES_PRICED = 12_000;

/** Adds the most violated rows that keep a bundle of traffic on built links. */
function separateShares(search: Search, model: MeshModel, { values }: LpSolution): number {
  const violations = model.bundles.flatMap((bundle) =>
    search.instance.graph.links.flatMap((link) => {
      const share = bundle.shareOn(link);
      const excess = valueOf(share, values) - values[model.built[link]];
      return excess > 1e-3 ? [{ share, link, excess }] : [];
    }),
  );
  const worst = violations
    .sort((one, other) => other.excess - one.excess)
    .slice(0, SHARE_ROWS_PER_ROUND);
  for (const { share, link } of worst) {
    shareNeedsLink(model.mip, `${model.mip.rows.length}`, share, model.built[link]);
  }
  return worst.length;
}

/** Bounds the mesh by the LP over all routes, of which it generates only those that pay. */
async function boundByRoutes(search: Search, cuts: PlantCuts, seconds: number): Promise<void> {
  const master = new RouteMaster(await search.highs(), search.instance);
  const secondsLeft = search.budget(seconds);
  try {
    master.addRoutes(search.bestPlan()?.flows ?? []);
    await cutInRounds(
      search,
      () => master.solve(secondsLeft, (bound) => search.raiseBound(bound)),
      (solution) =>
        master.separateShares(solution, SHARE_ROWS_PER_ROUND) +
        cuts.separate(master.mip, master.plant, solution.values, CUTS_PER_ROUND),
      search.after(seconds),
    );
  } finally {
    master.lp.dispose();
  }
}

/** Adds the cuts that the LP of a mesh violates, raising the bound. */
export async function strengthenMesh(
  search: Search,
  model: MeshModel,
  cuts: PlantCuts,
  seconds: number,
) {
  const separate = (solution: LpSolution) =>
    separateShares(search, model, solution) +
    cuts.separate(model.mip, model, solution.values, CUTS_PER_ROUND);
  await strengthen(search, model.mip, separate, seconds);
}

/** The best design as a solution of the model, where its links and cables are all that is whole. */
async function startFor(search: Search, { mip, built, cables }: MeshModel) {
  const { instance } = search;
  const { routing, capacity } = instance.problem;
  if (search.best === null || routing === 'single' || capacity === 'continuous') return undefined;
  const layout = new Layout(instance, search.bestPlan()!.flows);
  const values = mip.columns.map((column) => column.lower);
  for (const link of instance.graph.links.filter((candidate) => layout.isBuilt(candidate))) {
    const cost = instance.costs[link];
    const { counts } = cost.cover(cost.excess(layout.loads[link]));
    values[built[link]] = 1;
    cables[link].forEach(([column], type) => (values[column] = counts[type]));
  }
  return completed(search, mip, values);
}

async function proveMesh(search: Search, model: MeshModel, seconds: number): Promise<void> {
  const start = await startFor(search, model);
  const options = { ...(search.best ? IMPROVING_ONLY : {}), random_seed: search.lane.index };
  // A lone worker whose proof is far from done spends the last of its time on designs.
  const isLate = search.after(search.lane.count === 1 ? seconds * 0.7 : Infinity);
  const firstGap = search.cost - search.bound;
  const shouldGiveUp = () => isLate() && search.cost - search.bound > 0.4 * firstGap;
  await prove(search, model, { seconds, start, options, shouldGiveUp, quiet: !search.proves });
}

/** Seconds to wait for a better design before proving: more for a larger model or a wider gap. */
function patienceFor(search: Search, { mip }: MeshModel): number {
  const size = mip.columns.length / 1000;
  const gap = gapBetween(search.best?.cost ?? null, search.bound) ?? 1;
  return (Math.min(5 * size ** 2, 2.5) + size ** 2 / 5) * Math.min(1, gap / 0.01);
}

async function bound(search: Search, step: Step, cuts: PlantCuts): Promise<void> {
  const { instance, lane } = search;
  const alone = lane.count === 1;
  const onPlant = PlantProof.of(search, cuts);
  await onPlant?.runWhilePromising(step);
  if (search.isOver()) return;

  const flowColumns = flowColumnCount(instance);
  // Without a design, only the MIP can tell that there is none, however slowly.
  const isWorthBranching = (size: number) => size <= MOST_COLUMNS_BRANCHED || search.best === null;
  const fitting = isWorthBranching(flowColumns) ? ifItFits(() => tunedMesh(instance)) : null;
  const columns = fitting?.mip.columns.length ?? Infinity;
  const model = isWorthBranching(columns) ? fitting : null;
  if (model === null && onPlant === null) search.note(MODEL_TOO_LARGE);

  if (alone) await step(search.after(Math.min(columns / 2000, search.secondsLeft() * 0.1)));
  if (
    columns >= FEWEST_COLUMNS_FOR_ROUTES &&
    instance.commodities.length <= MOST_COMMODITIES_PRICED
  ) {
    const share = model || onPlant ? 0.12 : alone ? 0.3 : 0.9;
    await boundByRoutes(search, cuts, search.secondsLeft() * share);
  }
  if (model === null || search.isOver()) return onPlant?.runToTheEnd(step);
  await strengthenMesh(search, model, cuts, search.secondsLeft() * 0.2);
  // HiGHS's nodes are far slower, so it is the better hope only if it starts ahead.
  if (onPlant && !isCheaper(onPlant.bound(), search.bound)) await onPlant.runToTheEnd(step);
  if (search.isOver()) return;
  const longest = alone ? search.secondsLeft() * 0.6 : Math.min(4, search.secondsLeft() * 0.1);
  await improveUntilStalled(
    search,
    step,
    patienceFor(search, model) * (instance.problem.routing === 'single' ? 5 : 1),
    longest,
  );
  await proveMesh(search, model, search.secondsLeft());
}

/**
 * HiGHS cannot take a better design once it has begun. So where the search stalls on a small
 * network, it tries a proof of its own, on the larger but tighter model with a flow per demand.
 */
async function proveAlongside(search: Search, step: Step, cuts: PlantCuts): Promise<void> {
  const { commodities, graph } = search.instance;
  if (2 * commodities.length * graph.links.length > FEWEST_COLUMNS_FOR_ROUTES) return;
  const model = ifItFits(() => tunedMesh(search.instance, false));
  if (model === null) return;
  await improveUntilStalled(
    search,
    step,
    model.mip.columns.length / 1000,
    search.secondsLeft() * 0.3,
  );
  if (search.isOver()) return;
  await strengthenMesh(search, model, cuts, search.secondsLeft() * 0.1);
  await proveMesh(search, model, search.secondsLeft() * 0.6);
}

/** Letting demands split gives a far smaller model, whose optimum bounds the unsplit mesh closely. */
async function boundBySplitting(search: Search, step: Step): Promise<void> {
  if (search.lane.count === 1)
    await improveUntilStalled(search, step, 0.1, search.secondsLeft() * 0.1);
  const problem = { ...search.request.problem, routing: 'split' } as const;
  const split = search.nested(
    { problem, start: search.best ?? undefined },
    search.secondsLeft() * 0.6,
    true,
  );
  await solveMesh(split);
  split.reportBound();
}

/** The unprotected and the 1+1 mesh. */
export async function solveMesh(search: Search): Promise<void> {
  const { instance, lane } = search;
  const heuristic = new MeshSearch(search);
  const step: Step = (shouldStop) => heuristic.step(shouldStop);
  const cuts = new PlantCuts(instance, instance.problem.protection === '1+1' ? 2 : 1);
  if (search.proves) raiseFirstMeshBounds(search);
  if (search.isOver()) return;
  await heuristic.open(search.after(OPENING_SECONDS));
  const maySplit = instance.problem.routing === 'split';
  if (search.proves && !maySplit) await boundBySplitting(search, step);
  if (search.proves) await bound(search, step, cuts);
  else if (suitsPlantProof(instance))
    await improveWithRests(search, step, search.secondsLeft() / 2);
  if (lane.index === 1 && maySplit) await proveAlongside(search, step, cuts);
  await improveToTheEnd(search, step);
}
