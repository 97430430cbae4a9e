import { sum } from 'd3-array';
import type { Instance } from '../../models/instance';
import { termsOf } from '../../models/mip';
import type { Mip, RowFamily, Term } from '../../models/mip';
import type { Plant } from '../../models/tuned-mesh';
import { connectedGroups, subgraph } from '../../network/graph';
import { addDeepest, deepestRounding, depthOf } from './rounding';
import type { Candidate, Cut } from './rounding';
import { candidateSets, siteSetOf, trafficMatrix } from './site-sets';
import type { SiteSet } from './site-sets';

const CUT_SET: RowFamily = {
  name: 'cutSet',
  latex: String.raw`\sum_{e \in \delta(S)} \sum_c \lceil C_c / C \rceil z_{ec} \ge \lceil d(S) / C \rceil`,
  sentence: 'The traffic out of a set of sites needs a whole number of cables.',
};

const THREE_WAY: RowFamily = {
  name: 'threeWay',
  latex: String.raw`\sum_{e \in \delta(S_1, S_2, S_3)} z_e \ge \lceil \tfrac12 \sum_i \lceil d(S_i) / C \rceil \rceil`,
  sentence: 'Between three sets of sites, every cable is counted by two of their cut-set rows.',
};

const LINK_COUNT: RowFamily = {
  name: 'linkCount',
  latex: String.raw`\sum_{e \in \delta(S_1, \dots, S_p)} y_e \ge p - 1`,
  sentence: 'Groups of sites that exchange traffic need enough links to join them.',
};

const LEAST_DEPTH = 1e-3;

/** Three-way splits are made from this many of the tightest sets. */
const MOST_PAIRED = 80;

/** Finds rows on links and cables alone that every design satisfies and an LP solution does not. */
export class PlantCuts {
  // Both are made at the first use, since a very large network never gets that far.
  private matrix: Float64Array[] = [];
  private sets: SiteSet[] | undefined;

  /** `copies` is 2 where traffic must cross every split on two different links. */
  constructor(
    private readonly instance: Instance,
    private readonly copies: number,
  ) {}

  /** Adds up to `most` violated rows, and returns how many. */
  separate(mip: Mip, plant: Plant, values: ArrayLike<number>, most: number): number {
    if (this.sets === undefined) {
      this.matrix = trafficMatrix(this.instance);
      this.sets = candidateSets(this.instance, this.matrix);
    }
    const candidates: Candidate[] = [];
    function consider(family: RowFamily, cut: Cut | null): number {
      const depth = cut ? depthOf(cut, values) : -Infinity;
      if (cut && depth > LEAST_DEPTH) candidates.push({ family, cut, depth });
      return depth;
    }
    const roundedAcross = (links: number[], traffic: number) =>
      deepestRounding(mip, this.capacityAcross(mip, plant, links, traffic), values);

    const tight: { set: SiteSet; cut: Cut; depth: number }[] = [];
    for (const set of this.sets) {
      const { links, traffic } = set;
      const cut = roundedAcross(links, this.copies * traffic);
      const depth = consider(CUT_SET, cut);
      if (cut) tight.push({ set, cut, depth });
      consider(LINK_COUNT, this.linksAcross(plant, links, this.copies));
      if (this.copies === 1 || links.length > 5) continue;
      for (const lost of links) {
        const others = links.filter((link) => link !== lost);
        consider(CUT_SET, roundedAcross(others, traffic));
      }
    }

    const tightest = tight.sort((one, other) => other.depth - one.depth).slice(0, MOST_PAIRED);
    tightest.forEach((one, index) => {
      for (const other of tightest.slice(0, index)) {
        const third = this.thirdSide(one.set, other.set);
        const cut = third && roundedAcross(third.links, this.copies * third.traffic);
        if (cut)
          consider(THREE_WAY, deepestRounding(mip, halfSum([one.cut, other.cut, cut]), values));
      }
    });
    for (const cut of this.partitionCuts(plant, values)) consider(LINK_COUNT, cut);
    return addDeepest(mip, candidates, most);
  }

  private capacityAcross(mip: Mip, plant: Plant, links: number[], traffic: number): Cut {
    const terms: Term[] = [];
    let least = traffic;
    for (const link of links) {
      const { existing } = this.instance.costs[link];
      terms.push(...plant.cables[link]);
      if (mip.columns[plant.built[link]].lower === 1) least -= existing;
      else if (existing > 0) terms.push([plant.built[link], existing]);
    }
    // What is left of a difference of near-equal amounts is rounding, not traffic.
    return { terms, least: least > traffic * 1e-7 ? least : 0 };
  }

  private linksAcross({ built }: Plant, links: number[], least: number): Cut {
    return { terms: termsOf(links.map((link) => built[link])), least };
  }

  /** If two splits share links and do not cross, the split that completes a three-way one. */
  private thirdSide(one: SiteSet, other: SiteSet): SiteSet | null {
    if (!one.links.some((link) => other.links.includes(link))) return null;
    const both = one.sites.filter((site) => other.sites.includes(site));
    const nested = both.length === Math.min(one.sites.length, other.sites.length);
    if (both.length > 0 && !nested) return null;
    const either = [...one.sites, ...other.sites].filter((site) => !both.includes(site));
    return siteSetOf(this.instance.graph, this.matrix, either);
  }

  /** Merges sites along ever less built links, and counts the links needed between what is left. */
  private partitionCuts(plant: Plant, values: ArrayLike<number>): Cut[] {
    const { graph, commodities } = this.instance;
    const builtness = (link: number) => values[plant.built[link]];
    const ranked = graph.links.toSorted((one, other) => builtness(other) - builtness(one));
    const trafficEnds = commodities.map(({ source, target }): [number, number] => [source, target]);
    const withTraffic = { siteCount: graph.siteCount, ends: [...graph.ends, ...trafficEnds] };
    const trafficLinks = trafficEnds.map((_, index) => graph.ends.length + index);
    const cuts: Cut[] = [];
    let group = [...graph.steps.keys()];
    for (let merged = 0; merged < ranked.length; merged++) {
      const [source, target] = graph.ends[ranked[merged]];
      if (group[source] === group[target]) continue;
      const inside = ranked.slice(0, merged);
      const needed =
        new Set(group).size -
        new Set(connectedGroups(subgraph(withTraffic, [...inside, ...trafficLinks]))).size;
      const across = ranked.filter(
        (link) => group[graph.ends[link][0]] !== group[graph.ends[link][1]],
      );
      cuts.push(this.linksAcross(plant, across, needed));
      group = group.map((number) => (number === group[source] ? group[target] : number));
    }
    return cuts;
  }
}

function halfSum(cuts: Cut[]): Cut {
  const sums = new Map<number, number>();
  for (const [column, coefficient] of cuts.flatMap((cut) => cut.terms)) {
    sums.set(column, (sums.get(column) ?? 0) + coefficient / 2);
  }
  return { terms: [...sums], least: sum(cuts, (cut) => cut.least) / 2 };
}
