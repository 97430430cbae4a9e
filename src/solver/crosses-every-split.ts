import type { Instance } from '../models/instance';
import { connectedGroups, subgraph } from '../network/graph';

/** Whether traffic crosses every split of the sites. Then a tree has no idle link, and a ring at most one. */
export function crossesEverySplit({ graph, commodities }: Instance): boolean {
  const ends = commodities.map(({ source, target }): [number, number] => [source, target]);
  const groups = connectedGroups(subgraph({ siteCount: graph.siteCount, ends }, [...ends.keys()]));
  return groups.every((group) => group === 0);
}
