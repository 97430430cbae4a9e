import type { Instance } from '../../models/instance';
import { termsOf } from '../../models/mip';
import { connectedGroups, subgraph } from '../../network/graph';
import type { CapacityRounder } from './capacity-rounder';
import type { Cut } from './rounding';

/** Gives two groups one number. Returns whether they were two. */
function merge(groups: number[], one: number, other: number): boolean {
  const [from, to] = [groups[one], groups[other]];
  if (from === to) return false;
  for (let site = 0; site < groups.length; site++) if (groups[site] === from) groups[site] = to;
  return true;
}

/** For each site, the number of the group that it exchanges traffic with. */
export function trafficGroups({ graph, commodities }: Instance): number[] {
  const ends = commodities.map(({ source, target }): [number, number] => [source, target]);
  return connectedGroups(subgraph({ siteCount: graph.siteCount, ends }, [...ends.keys()]));
}

/**
 * Merges sites along ever less built links. Wherever too few links are built between what is left
 * to join the sites that exchange traffic, that gives a row.
 */
export function linkCountCuts(
  { graph }: Instance,
  traffic: number[],
  { builtness, plant }: CapacityRounder,
): Cut[] {
  const ranked = graph.links.toSorted((one, other) => builtness[other] - builtness[one]);
  const merged = [...graph.steps.keys()];
  const withTraffic = [...traffic];
  const isAcross = (link: number) => merged[graph.ends[link][0]] !== merged[graph.ends[link][1]];
  const cuts: Cut[] = [];
  let needed = graph.siteCount - new Set(traffic).size;
  for (const link of ranked) {
    if (!isAcross(link)) continue;
    if (builtness[link] < 1 - 1e-6) {
      const across = ranked.filter(isAcross);
      const built = across.reduce((total, other) => total + builtness[other], 0);
      const columns = across.map((other) => plant.built[other]);
      if (built < needed - 1e-6) cuts.push({ terms: termsOf(columns), least: needed });
    }
    merge(merged, ...graph.ends[link]);
    if (!merge(withTraffic, ...graph.ends[link])) needed--;
  }
  return cuts;
}
