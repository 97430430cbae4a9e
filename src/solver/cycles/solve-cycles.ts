import { sum } from 'd3-array';
import { isCheaper } from '../../design/result';
import { allCycles, cycleModel } from '../../models/cycle-model';
import { restrictedTo } from '../../models/instance';
import type { Instance } from '../../models/instance';
import { ifItFits } from '../../models/model';
import { loadsOf } from '../../models/plan';
import type { Flow, Plan, PlanCycle } from '../../models/plan';
import { textbookLinkProtection } from '../../models/textbook/mesh';
import { protectableLinks, shortestWorkingRoutes } from '../../models/working-routes';
import { PlantCuts } from '../cuts/plant-cuts';
import { raiseFirstMeshBounds } from '../mesh/first-bound';
import { strengthenMesh } from '../mesh/solve-mesh';
import { MODEL_TOO_LARGE, designsFrom, prove } from '../prove';
import type { Search } from '../search';
import { firstCycles, generateCycles, spareRates } from './generate-cycles';

const SO_FAR =
  'The working routes are those of the best mesh found in the time, which is not proven best.';

/** The links that working routes and cycles may use. */
function protectable(instance: Instance): Instance {
  return restrictedTo(instance, protectableLinks(instance));
}

function quickPlan(instance: Instance, flows: Flow[]): Plan {
  return {
    links: [],
    flows,
    cycles: firstCycles(protectable(instance), loadsOf(instance, flows, 'path')),
  };
}

/** The working routes of the best unprotected mesh; null if there is none, or none was found. */
async function meshRoutes(
  search: Search,
  seconds: number,
  solveMesh: (search: Search) => Promise<void>,
) {
  const { network, problem } = search.request;
  const usable = new Set(protectableLinks(search.instance).map((link) => network.links[link].id));
  const forbid = network.links.map(({ id }) => id).filter((id) => !usable.has(id));
  const require = problem.require.filter((id) => usable.has(id));
  const unprotected = {
    ...problem,
    protection: 'none',
    working: 'shortest',
    forbid,
    require,
  } as const;
  search.log('Looking for the best unprotected mesh, whose routes are to be protected.');
  const mesh = search.nested({ problem: unprotected }, seconds);
  await solveMesh(mesh);
  if (problem.working === 'mesh' && mesh.best && isCheaper(mesh.bound, mesh.cost))
    search.note(SO_FAR);
  return { flows: mesh.best && mesh.bestPlan()!.flows, isImpossible: mesh.isImpossible };
}

/** With the working routes fixed, their links are built and carry at least their own traffic. */
function raiseFixedBounds(search: Search, working: Float64Array, leastSpareCost: number | null) {
  const { costs, fixedCost, problem, graph, required } = search.instance;
  const built = graph.links.filter((link) => working[link] > 0 || required.includes(link));
  const certain =
    fixedCost + sum(built, (link) => costs[link].setup + costs[link].routing * working[link]);
  // A plain cycle passes the link that it protects, so that link holds as much spare as working.
  const copies = problem.protection === 'link' ? 2 : 1;
  search.raiseBound(
    certain +
      sum(built, (link) => costs[link].coverPrice(costs[link].excess(copies * working[link]))),
  );
  if (leastSpareCost === null) return;
  const rates = spareRates(search.instance);
  const cables = sum(graph.links, (link) => rates[link] * (working[link] - costs[link].existing));
  search.raiseBound(certain + cables + leastSpareCost);
}

/** Generates cycles for some working routes, then buys whole cables. Returns the cycles. */
async function protect(search: Search, flows: Flow[], seconds: number): Promise<number[][]> {
  const { instance } = search;
  const isFixed = instance.problem.working !== 'joint';
  const working = loadsOf(instance, flows, 'path');
  const first = quickPlan(instance, flows);
  search.offer(first);
  if (isFixed) raiseFixedBounds(search, working, null);
  if (flows.length === 0) return [];
  const offer = (cycles: PlanCycle[]) => search.offer({ links: [], flows, cycles });
  const generated = await generateCycles(
    search,
    protectable(instance),
    working,
    first.cycles!,
    seconds * 0.7,
    offer,
  );
  offer(generated.spare);
  if (isFixed) raiseFixedBounds(search, working, generated.leastSpareCost);
  await designsFrom(
    search,
    cycleModel(instance, flows, generated.cycles),
    Math.min(1, seconds * 0.3),
  );
  return generated.cycles;
}

/** Only a model over every cycle proves anything. One over generated cycles still gives designs. */
async function finish(search: Search, flows: Flow[] | null, generated: number[][]): Promise<void> {
  const { instance } = search;
  if (search.isOver()) return;
  const exact = ifItFits(() => cycleModel(instance, flows, allCycles(protectable(instance).graph)));
  if (exact === null) search.note(MODEL_TOO_LARGE);
  if (exact === null || flows === null) {
    const restricted = ifItFits(() => cycleModel(instance, flows, generated));
    if (restricted) await designsFrom(search, restricted, search.secondsLeft() * (exact ? 0.1 : 1));
  }
  if (exact === null) return;
  if (flows === null) {
    const cuts = new PlantCuts(instance, instance.problem.protection === 'link' ? 2 : 1);
    await strengthenMesh(search, exact, cuts, search.secondsLeft() * 0.2);
  }
  await prove(search, exact);
}

async function solveJointly(
  search: Search,
  shortest: Flow[],
  solveMesh: (search: Search) => Promise<void>,
) {
  raiseFirstMeshBounds(search);
  const cycles = await protect(search, shortest, search.secondsLeft() * 0.2);
  const { flows } = await meshRoutes(search, Math.min(2, search.secondsLeft() * 0.1), solveMesh);
  if (flows) cycles.push(...(await protect(search, flows, search.secondsLeft() * 0.2)));
  await finish(search, null, cycles);
}

/** Link protection and p-cycles on a mesh. `solveMesh` finds the best unprotected mesh. */
export async function solveCycles(search: Search, solveMesh: (search: Search) => Promise<void>) {
  const { instance } = search;
  const { working } = instance.problem;
  const isTuned = search.request.settings.formulation === 'tuned';
  let flows = shortestWorkingRoutes(instance);
  if (flows === null) return search.raiseBound(Infinity);
  if (working === 'joint') return solveJointly(search, flows, solveMesh);

  if (working === 'mesh') {
    // Something to look at meanwhile. It has no bound, since its routes will be replaced.
    if (isTuned) search.offer(quickPlan(instance, flows));
    const mesh = await meshRoutes(search, search.secondsLeft() * 0.6, solveMesh);
    if (mesh.flows === null) return mesh.isImpossible ? search.raiseBound(Infinity) : undefined;
    flows = mesh.flows;
    search.restart(isTuned ? quickPlan(instance, flows) : null);
  }
  if (!isTuned) return prove(search, textbookLinkProtection(instance, flows), { useCutoff: false });
  await finish(search, flows, await protect(search, flows, search.secondsLeft() * 0.7));
}
