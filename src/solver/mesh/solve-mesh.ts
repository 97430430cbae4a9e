import { valueOf } from '../../models/mip';
import { ifItFits } from '../../models/model';
import { shareNeedsLink } from '../../models/parts/routing';
import { tunedMesh } from '../../models/tuned-mesh';
import type { MeshModel } from '../../models/tuned-mesh';
import { PlantCuts } from '../cuts/plant-cuts';
import type { LpSolution } from '../highs/relaxation';
import { MODEL_TOO_LARGE, PROOF_ONLY, cutInRounds, prove, strengthen } from '../prove';
import type { Search } from '../search';
import { improveUntilStalled } from '../stall';
import { firstMeshBound } from './first-bound';
import { MeshSearch } from './mesh-search';
import { RouteMaster } from './route-master';

const CUTS_PER_ROUND = 40;
const SHARE_ROWS_PER_ROUND = 400;

/** Past this many columns HiGHS gets nowhere with the MIP, and the LP over routes bounds better. */
const MOST_COLUMNS_BRANCHED = 20_000;

/** From this many columns, the LP over routes gives a bound sooner than the MIP's own. */
const FEWEST_COLUMNS_FOR_ROUTES = 5000;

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
  const end = search.secondsLeft() - seconds;
  const secondsLeft = () => Math.max(0, search.secondsLeft() - end);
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

export async function branch(
  search: Search,
  model: MeshModel,
  cuts: PlantCuts,
  seconds: number,
  options = search.best ? PROOF_ONLY : {},
) {
  const end = search.secondsLeft() - seconds;
  await strengthen(
    search,
    model.mip,
    (solution) =>
      separateShares(search, model, solution) +
      cuts.separate(model.mip, model, solution.values, CUTS_PER_ROUND),
    seconds / 3,
  );
  await prove(search, model, {
    seconds: search.secondsLeft() - end,
    options: { ...options, random_seed: search.lane.index },
    quiet: !search.proves,
  });
}

/** The unprotected and the 1+1 mesh. */
export async function solveMesh(search: Search): Promise<void> {
  const { instance, lane } = search;
  const heuristic = new MeshSearch(search);
  const step = (shouldStop: () => boolean) => heuristic.step(shouldStop);
  if (search.proves) search.raiseBound(firstMeshBound(instance));
  if (search.isOver()) return;

  const fitting = ifItFits(() => tunedMesh(instance));
  const columns = fitting?.mip.columns.length ?? Infinity;
  // Without a design, only the MIP can tell that there is none, however slowly.
  const model = columns <= MOST_COLUMNS_BRANCHED || search.best === null ? fitting : null;
  const patience = Math.max(columns / 3000, (columns / 3000) ** 2);
  const priced =
    columns >= FEWEST_COLUMNS_FOR_ROUTES && instance.commodities.length <= MOST_COMMODITIES_PRICED;
  let cuts: PlantCuts | undefined;
  const plantCuts = () =>
    (cuts ??= new PlantCuts(instance, instance.problem.protection === '1+1' ? 2 : 1));

  if (search.proves) {
    if (model === null) {
      search.note(MODEL_TOO_LARGE);
    }
    const alone = lane.count === 1;
    if (priced) {
      await improveUntilStalled(search, step, 1, Math.min(2, search.secondsLeft() * 0.1));
      await boundByRoutes(search, plantCuts(), search.secondsLeft() * (model || alone ? 0.3 : 0.9));
    }
    if (model) {
      const longest = alone ? search.secondsLeft() * 0.5 : Math.min(2, search.secondsLeft() * 0.1);
      await improveUntilStalled(search, step, patience, longest);
      if (!search.isOver()) await branch(search, model, plantCuts(), search.secondsLeft());
    }
  } else if (lane.index === 1 && model && !priced) {
    // The prover cannot take a better cutoff once it has begun, so a second proof may overtake it.
    await improveUntilStalled(search, step, 3 * patience, search.secondsLeft() * 0.3);
    if (!search.isOver()) await branch(search, model, plantCuts(), search.secondsLeft() * 0.4);
  }
  while (!search.isOver()) await step(() => search.isOver());
}
