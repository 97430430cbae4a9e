import type { Instance } from '../../models/instance';
import { subgraph } from '../../network/graph';
import type { Graph } from '../../network/graph';

/** Past this many sites, tables by pair of sites take too much memory. */
export const MOST_SITES_TABLED = 1500;

/** The traffic between each two sites, either way round. */
export function trafficTable({ graph, commodities }: Instance): Float64Array[] {
  const table = graph.steps.map(() => new Float64Array(graph.siteCount));
  for (const { source, target, amount } of commodities) {
    table[source][target] += amount;
    table[target][source] += amount;
  }
  return table;
}

/** A set of links under search. The steps of its `graph` follow each change. */
export class OpenLinks {
  readonly graph: Graph;
  private readonly members: Set<number>;

  constructor(whole: Graph, links: number[]) {
    this.graph = subgraph(whole, links);
    this.members = new Set(links);
  }

  has(link: number): boolean {
    return this.members.has(link);
  }

  toggle(link: number): void {
    const { ends, steps } = this.graph;
    const wasOpen = this.members.delete(link);
    if (!wasOpen) this.members.add(link);
    ends[link].forEach((site, end) => {
      if (wasOpen) steps[site] = steps[site].filter((step) => step.link !== link);
      else steps[site].push({ link, to: ends[link][1 - end] });
    });
  }
}
