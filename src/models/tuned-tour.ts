import { laysCables } from '../design/problem';
import { restrictedTo } from './instance';
import type { Instance } from './instance';
import { Mip, scaled } from './mip';
import type { ColumnFamily, RowFamily, Term } from './mip';
import { checkSize } from './model';
import type { Model } from './model';
import {
  PROTECTION_FIBRE,
  addCabledLoad,
  addCables,
  cablesNeedLinks,
  chargeRouting,
  emptyLoad,
  fitLoads,
} from './parts/cables';
import type { Load } from './parts/cables';
import { addRouting, keepSharesOnBuiltLinks } from './parts/routing';
import { addSetup, limitDegrees } from './parts/setup';
import type { Built } from './parts/setup';
import { connectSites, decodeTour, follow, orient, shapeAsBus, shapeAsRing } from './parts/shape';
import type { Plan } from './plan';
import { ringPlan, treePlan, waysRound, withSpareRing } from './shape-plans';
import type { Tour } from './shape-plans';

const SPARE: ColumnFamily = {
  name: 'spare',
  latex: String.raw`\sigma \ge 0`,
  sentence: 'The spare capacity all round the ring.',
};

const SPARE_COVERS: RowFamily = {
  name: 'spareCovers',
  latex: String.raw`\mathit{working}_e \le \sigma \quad \forall e`,
  sentence: "The spare capacity can take any link's working traffic the other way round.",
};

const LINK_SPARE: ColumnFamily = {
  name: 'linkSpare',
  latex: String.raw`\sigma_e \ge 0`,
  sentence: 'The spare capacity on link e.',
};

const SPARE_ON_RING: RowFamily = {
  name: 'spareOnRing',
  latex: String.raw`\sigma_e \ge \sigma - D\,(1 - y_e), \quad \sigma_e \ge \mathit{working}_e`,
  sentence: 'Every link of the ring holds the spare capacity.',
};

const BOTH_FIBRES: RowFamily = {
  name: 'bothFibres',
  latex: String.raw`\sum_c P_{ec}\,(z_{ec} + z'_{ec}) \ge \mathit{cover}_e(D)\, y_e \quad \forall e`,
  sentence: 'The two fibres together carry all traffic, so they cost at least what one would.',
};

const ALONG: ColumnFamily = {
  name: 'along',
  latex: String.raw`0 \le a^k \le 1`,
  sentence: "The share of demand k that follows the ring's direction.",
};

export interface TourModel extends Model {
  built: Built;
}

/** Whether a tour's cost is a sum over its links: a travelling-salesman problem. */
export function isPricedByLinks({ problem, commodities }: Instance): boolean {
  return problem.protection === '1+1' || !laysCables(problem) || commodities.length === 0;
}

/** The least that each link costs a tour that builds it. With `isPricedByLinks`, all it costs. */
export function leastLinkCosts({ costs, problem, totalTraffic }: Instance): number[] {
  const carriesAll = problem.protection === '1+1' || problem.protection === 'self-healing';
  if (!carriesAll) return costs.map((cost) => cost.setup);
  // One cover is far quicker than `carrying`, which would climb the whole staircase of prices.
  return costs.map(
    (cost) =>
      cost.setup + (cost.cover(cost.excess(totalTraffic)).price + cost.routing * totalTraffic),
  );
}

function addTour(mip: Mip, instance: Instance): Built {
  checkSize(3 * instance.graph.links.length);
  const built = addSetup(mip, instance);
  (instance.problem.topology === 'bus' ? shapeAsBus : shapeAsRing)(mip, instance, built);
  connectSites(mip, instance, built);
  limitDegrees(mip, instance, built);
  return built;
}

/** Gives each link its whole price in place of its setup cost; a link with none cannot be built. */
export function priceLinks(mip: Mip, instance: Instance, built: Built, prices: number[]): void {
  for (const link of instance.graph.links) {
    if (prices[link] < Infinity) mip.columns[built[link]].cost = prices[link];
    else mip.columns[built[link]].upper = 0;
  }
}

/** The cheapest tour at `leastLinkCosts`. `planFor` turns a tour into a plan. */
export function salesmanModel(instance: Instance, planFor: (tour: Tour) => Plan): TourModel {
  const mip = new Mip();
  const built = addTour(mip, instance);
  priceLinks(mip, instance, built, leastLinkCosts(instance));
  return { mip, built, decode: (values) => planFor(decodeTour(instance, built, values)) };
}

/** Cables for both fibres of a self-healing ring, given its working load. Returns their columns. */
export function addBothFibres(
  mip: Mip,
  instance: Instance,
  built: Built,
  working: Load,
  add = addCables,
) {
  const { costs, totalTraffic } = instance;
  const allTraffic = costs.map((_, link): Term[] =>
    built[link] < 0 ? [] : [[built[link], totalTraffic]],
  );
  const copies = working.map((terms, link) => [...allTraffic[link], ...scaled(terms, -1)]);
  const first = add(mip, instance, totalTraffic);
  const second = add(mip, instance, totalTraffic, PROTECTION_FIBRE);
  fitLoads(mip, instance, working, first, built);
  fitLoads(mip, instance, copies, second, built, PROTECTION_FIBRE);
  chargeRouting(mip, instance, allTraffic);
  return first.map((cables, link) => [...cables, ...second[link]]);
}

function selfHealingRing(instance: Instance): TourModel {
  const mip = new Mip();
  const built = addTour(mip, instance);
  const oriented = orient(mip, instance, built, null);
  const { load, bundles } = addRouting(mip, instance);
  for (const bundle of bundles) follow(mip, instance, bundle.arcs!, oriented, bundle.value);
  const cables = addBothFibres(mip, instance, built, load);
  cablesNeedLinks(mip, instance, built, cables);
  for (const link of instance.graph.links) {
    const cost = instance.costs[link];
    const least = cost.coverPrice(cost.excess(instance.totalTraffic));
    if (least === 0 || least === Infinity) continue;
    const spent = cables[link].map(([column]): Term => [column, mip.columns[column].cost / least]);
    mip.atLeast(BOTH_FIBRES, instance.linkLabels[link], [...spent, [built[link], -1]], 0);
  }
  const decode = (values: ArrayLike<number>) =>
    ringPlan(instance, decodeTour(instance, built, values, oriented));
  return { mip, built, decode };
}

/** Adds the shared-protection ring's spare capacity to a working load. */
function withSpare(mip: Mip, instance: Instance, built: Built, working: Load): Load {
  const { graph, linkLabels, totalTraffic, problem } = instance;
  if (problem.protection !== 'link') return working;
  const spare = mip.column(SPARE, 'ring', { upper: totalTraffic });
  const load = emptyLoad(instance);
  for (const link of graph.links) {
    const label = linkLabels[link];
    const own = mip.column(LINK_SPARE, label, { upper: totalTraffic });
    mip.atMost(SPARE_COVERS, label, [...working[link], [spare, -1]], 0);
    mip.atMost(SPARE_ON_RING, `${label}_own`, [...working[link], [own, -1]], 0);
    const terms: Term[] = [
      [spare, 1],
      [own, -1],
      [built[link], totalTraffic],
    ];
    mip.atMost(SPARE_ON_RING, label, terms, totalTraffic);
    load[link] = [...working[link], [own, 1]];
  }
  return load;
}

/** A ring with a choice of ways round, or a bus with cables. */
function routedTour(instance: Instance): TourModel {
  const mip = new Mip();
  const built = addTour(mip, instance);
  const routing = addRouting(mip, instance);
  for (const bundle of routing.bundles) keepSharesOnBuiltLinks(mip, instance, bundle, built);
  addCabledLoad(mip, instance, built, routing.load, withSpare(mip, instance, built, routing.load));
  function decode(values: ArrayLike<number>): Plan {
    const { links } = decodeTour(instance, built, values);
    if (instance.problem.topology === 'bus') return treePlan(instance, links);
    return withSpareRing(instance, { links, flows: routing.decode(values) });
  }
  return { mip, built, decode };
}

/** The best ways round one given ring. */
export function waysRoundModel(whole: Instance, tour: Tour): Model {
  const instance = { ...restrictedTo(whole, tour.links), required: tour.links };
  const mip = new Mip();
  const built = addSetup(mip, instance);
  const working = emptyLoad(instance);
  const allAgainst = new Float64Array(instance.costs.length);
  const columns = waysRound(instance, tour).map(([along, against], index) => {
    const { amount, hopLimit } = instance.commodities[index];
    const column = mip.column(ALONG, `${index}`, {
      lower: against.length > hopLimit ? 1 : 0,
      upper: along.length > hopLimit ? 0 : 1,
      integer: instance.problem.routing === 'single',
    });
    for (const link of along) working[link].push([column, amount]);
    for (const link of against) {
      working[link].push([column, -amount]);
      allAgainst[link] += amount;
    }
    return column;
  });
  for (const link of tour.links) working[link].push([built[link], allAgainst[link]]);
  addCabledLoad(mip, instance, built, working, withSpare(mip, instance, built, working));
  function decode(values: ArrayLike<number>): Plan {
    const shares = columns.map((column) =>
      mip.columns[column].integer ? Math.round(values[column]) : values[column],
    );
    return ringPlan(whole, tour, shares);
  }
  return { mip, decode };
}

/** Any ring or bus, under any of the planner's rules. */
export function tunedTour(instance: Instance): TourModel {
  const { topology, protection } = instance.problem;
  if (isPricedByLinks(instance)) {
    return salesmanModel(instance, (tour) =>
      topology === 'bus' ? treePlan(instance, tour.links) : ringPlan(instance, tour),
    );
  }
  return protection === 'self-healing' ? selfHealingRing(instance) : routedTour(instance);
}
