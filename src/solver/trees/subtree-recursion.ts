import { sum } from 'd3-array';
import { equipmentPrice } from '../../design/problem';
import type { Instance } from '../../models/instance';
import { ownCablesPrice } from '../../models/parts/hub-flows';
import { allBonds } from '../../network/bonds';
import { siteSetOf, trafficMatrix } from '../cuts/site-sets';

/** A set of sites is the bits of one 31-bit integer. */
const MOST_SITES = 31;
const MOST_BONDS = 40_000;

/** A set of sites that can be a subtree: it is connected, and so is the rest, with the hub. */
interface Branch {
  mask: number;
  /** The sites outside it that it may hang from. */
  holders: number;
  /** The links that it may hang by, with what each then costs. */
  stems: { link: number; top: number; holder: number; price: number }[];
}

/** A cheapest choice: its cost, and how to list its links. */
interface Choice {
  cost: number;
  link: number;
  parts: Choice[];
}

const NOTHING: Choice = { cost: 0, link: -1, parts: [] };
const IMPOSSIBLE: Choice = { cost: Infinity, link: -1, parts: [] };

/** Stands for "no limit" among the depths and link counts in a state's key. */
const FREE = 31;

class OutOfTime extends Error {}

function lowestSite(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

function branchOf(instance: Instance, matrix: Float64Array[], sites: number[]): Branch {
  const { graph, costs, problem, required, commodities } = instance;
  const { links, traffic } = siteSetOf(graph, matrix, sites);
  const mask = sum(sites, (site) => 2 ** site);
  const inside = (site: number) => (mask & (1 << site)) !== 0;
  const equipment = sites.length > 1 ? (equipmentPrice(problem) ?? 0) : 0;

  function carrying(link: number, top: number): number {
    if (problem.topology === 'tree' || problem.multiplexing) return costs[link].carrying(traffic);
    return sum(commodities, ({ source, amount }) =>
      inside(source) ? ownCablesPrice(instance, link, amount, source === top) : 0,
    );
  }

  // A tree has one link out of each subtree, so a required link out of it must be that one.
  const forced = links.filter((link) => required.includes(link));
  const stems = (forced.length === 0 ? links : forced.length === 1 ? forced : []).map((link) => {
    const [source, target] = graph.ends[link];
    const [top, holder] = inside(source) ? [source, target] : [target, source];
    return { link, top, holder, price: costs[link].setup + carrying(link, top) + equipment };
  });
  return { mask, holders: stems.reduce((all, { holder }) => all | (1 << holder), 0), stems };
}

/**
 * The load on a tree's link depends only on which sites lie beyond it. So the cheapest way to hang
 * a set of sites from a site can be found once and reused, and a sparse network has few such sets.
 */
class Recursion {
  /** For each site that may hold a branch, the branches by their lowest site. */
  private readonly branches: Branch[][][];
  private readonly masks: Int32Array[][];
  private readonly forests = new Map<number, Map<number, Choice>>();
  private readonly hangings = new Map<number, Map<number, Choice>>();
  private states = 0;

  constructor(
    private readonly instance: Instance,
    all: Branch[],
    private readonly shouldStop: () => boolean,
  ) {
    const sites = [...instance.graph.steps.keys()];
    this.branches = sites.map(() => sites.map((): Branch[] => []));
    for (const branch of all) {
      for (const holder of sites.filter((site) => branch.holders & (1 << site))) {
        this.branches[holder][lowestSite(branch.mask)].push(branch);
      }
    }
    this.masks = this.branches.map((lists) =>
      lists.map((list) => Int32Array.from(list, ({ mask }) => mask)),
    );
  }

  /** The most links that a site may have below it; `FREE` if its limit cannot bind. */
  linksBelow(site: number): number {
    const { degreeLimits, graph, hub } = this.instance;
    if (degreeLimits[site] >= graph.steps[site].length) return FREE;
    return Math.min(FREE, degreeLimits[site] - (site === hub ? 0 : 1));
  }

  /** Hangs all of `mask` from `holder`, by at most `links` links, or exactly so many at the hub. */
  forest(mask: number, holder: number, depth: number, links: number): Choice {
    const exact = holder === this.instance.hub && this.instance.problem.hubDegree !== null;
    if (mask === 0) return links < 0 || (exact && links > 0) ? IMPOSSIBLE : NOTHING;
    if (links <= 0 || depth === 0) return IMPOSSIBLE;
    const known = tableFor(this.forests, holder, depth, links);
    let best = known.get(mask);
    if (best) return best;
    if (++this.states % 1024 === 0 && this.shouldStop()) throw new OutOfTime();

    best = IMPOSSIBLE;
    const lowest = lowestSite(mask);
    const masks = this.masks[holder][lowest];
    for (let index = 0; index < masks.length; index++) {
      if ((masks[index] & ~mask) !== 0) continue;
      const first = this.hanging(this.branches[holder][lowest][index], holder, depth);
      if (first.cost >= best.cost) continue;
      const rest = this.forest(
        mask & ~masks[index],
        holder,
        depth,
        links === FREE ? FREE : links - 1,
      );
      if (first.cost + rest.cost < best.cost) {
        best = { cost: first.cost + rest.cost, link: -1, parts: [first, rest] };
      }
    }
    known.set(mask, best);
    return best;
  }

  /** Hangs one branch from `holder` by a single link. */
  private hanging(branch: Branch, holder: number, depth: number): Choice {
    const known = tableFor(this.hangings, holder, depth, FREE);
    let best = known.get(branch.mask);
    if (best) return best;
    best = IMPOSSIBLE;
    for (const stem of branch.stems) {
      if (stem.holder !== holder) continue;
      const { link, top, price } = stem;
      const deeper = depth === FREE ? FREE : depth - 1;
      const below = this.forest(branch.mask & ~(1 << top), top, deeper, this.linksBelow(top));
      if (price + below.cost < best.cost) best = { cost: price + below.cost, link, parts: [below] };
    }
    known.set(branch.mask, best);
    return best;
  }
}

function tableFor(
  tables: Map<number, Map<number, Choice>>,
  site: number,
  depth: number,
  links: number,
) {
  const key = (site << 10) | (depth << 5) | links;
  if (!tables.has(key)) tables.set(key, new Map());
  return tables.get(key)!;
}

function linksIn({ link, parts }: Choice): number[] {
  return [...(link < 0 ? [] : [link]), ...parts.flatMap(linksIn)];
}

/**
 * The cheapest tree or star under every rule but hop limits; its cost is `Infinity` if there is
 * none. Returns null if the network is too large for this method, or time runs out.
 */
export function cheapestTree(instance: Instance, shouldStop: () => boolean) {
  const { graph, hub, problem, degreeLimits } = instance;
  const bonds = graph.siteCount <= MOST_SITES ? allBonds(graph, hub, MOST_BONDS) : null;
  if (bonds === null) return null;
  const matrix = trafficMatrix(instance);
  const branches = bonds.map((sites) => branchOf(instance, matrix, sites));
  const recursion = new Recursion(instance, branches, shouldStop);
  const others = (2 ** graph.siteCount - 1) & ~(1 << hub);
  const { hubDegree, maxDepth } = problem;
  if (hubDegree !== null && hubDegree > Math.min(degreeLimits[hub], graph.siteCount - 1)) {
    return { cost: Infinity, links: [] };
  }
  try {
    const depth = maxDepth !== null && maxDepth < graph.siteCount - 1 ? maxDepth : FREE;
    const best = recursion.forest(others, hub, depth, hubDegree ?? recursion.linksBelow(hub));
    return { cost: instance.fixedCost + best.cost, links: linksIn(best) };
  } catch (error) {
    if (error instanceof OutOfTime) return null;
    throw error;
  }
}
