import type { Instance } from '../instance';
import type { Mip } from '../mip';
import { emptyLoad } from './cables';
import type { Load } from './cables';
import { addFlow, arcIn, between, carry } from './flow';
import type { Arcs, FlowKind } from './flow';

const HUB_PATH: FlowKind = {
  columns: {
    name: 'hubPath',
    latex: String.raw`p^k_{ij} \ge 0`,
    sentence: 'Whether the path from the hub, or from a first site, to site k runs from i to j.',
    costLatex: String.raw`\sum_{k,\, e = \{i,j\}} Q^k_e\, (p^k_{ij} + p^k_{ji})`,
  },
  balance: {
    name: 'hubPathBalance',
    latex: String.raw`\sum_j p^k_{ij} - \sum_j p^k_{ji} = [i = h] - [i = k] \quad \forall k, i`,
    sentence: 'There is a path to every site, so the design is in one piece.',
  },
};

/** A flow of one unit from the hub, or from the first site if there is none, to each other site. */
export function addHubPaths(mip: Mip, instance: Instance, integer = false): Map<number, Arcs> {
  const root = Math.max(0, instance.hub);
  const paths = new Map<number, Arcs>();
  instance.siteLabels.forEach((label, site) => {
    if (site === root) return;
    paths.set(
      site,
      addFlow(mip, instance, HUB_PATH, label, between(root, site), { upper: 1, integer }),
    );
  });
  return paths;
}

/** What a site's own cables and routing cost on a link of a star without multiplexing. */
export function ownCablesPrice(
  instance: Instance,
  link: number,
  amount: number,
  atOwnSite: boolean,
) {
  const cost = instance.costs[link];
  // Existing capacity is one line, so it serves only the site at the link's outer end.
  return atOwnSite ? cost.carrying(amount) : cost.coverPrice(amount) + cost.routing * amount;
}

/** Prices each site's path by cables of its own, whose number is known in advance. */
export function chargeOwnCables(mip: Mip, instance: Instance, paths: Map<number, Arcs>): void {
  const { graph, commodities } = instance;
  for (const { source, amount } of commodities) {
    for (const link of graph.links) {
      for (const outerEnd of graph.ends[link]) {
        const column = mip.columns[arcIn(instance, paths.get(source)!, link, outerEnd)];
        const price = ownCablesPrice(instance, link, amount, outerEnd === source);
        if (price < Infinity) column.cost = price;
        else column.upper = 0;
      }
    }
  }
}

/** The load of a multiplexed star. */
export function starLoad(instance: Instance, paths: Map<number, Arcs>): Load {
  const load = emptyLoad(instance);
  for (const { source, amount } of instance.commodities) {
    carry(instance, load, paths.get(source)!, amount);
  }
  return load;
}
