import { connectedGroups, subgraph } from '../../network/graph';
import type { Instance } from '../instance';
import type { Mip } from '../mip';
import { checkSize } from '../model';
import { ONLY_FIBRE, chargeRouting, emptyLoad, fitLoads } from '../parts/cables';
import type { Cables, Load } from '../parts/cables';
import { addFlow, between, carry, commodityLabel, keepToBuiltLinks } from '../parts/flow';
import type { Arcs } from '../parts/flow';
import { addHubPaths } from '../parts/hub-flows';
import { BY_DEMAND } from '../parts/routing';
import type { Built } from '../parts/setup';

/** Refuses a model with this many flows, each on both arcs of every link, if it would not fit. */
export function checkFlowCount({ graph }: Instance, flows: number): void {
  checkSize(2 * graph.links.length * flows);
}

/** Every cable type that a link lists, whether or not it can be worth buying. */
export function addEveryCable(
  mip: Mip,
  instance: Instance,
  mostLoad: number,
  fibre = ONLY_FIBRE,
): Cables {
  const { network, linkLabels, trafficUnit } = instance;
  return network.links.map(({ cables }, link) =>
    cables.flatMap(({ capacity, price }, type) => {
      const useful = Math.min(capacity / trafficUnit, mostLoad);
      if (useful === 0) return [];
      const options = { cost: price, upper: Math.ceil(mostLoad / useful), integer: true };
      return [
        [mip.column(fibre.cables, `${linkLabels[link]}_${type + 1}`, options), useful] as const,
      ];
    }),
  );
}

export function buyCables(mip: Mip, instance: Instance, built: Built, load: Load): void {
  fitLoads(mip, instance, load, addEveryCable(mip, instance, instance.totalTraffic), built);
  chargeRouting(mip, instance, load);
}

/** One flow for each demand, on built links only, added to `load`. */
export function addDemandFlows(
  mip: Mip,
  instance: Instance,
  built: Built,
  load = emptyLoad(instance),
  kind = BY_DEMAND,
): Arcs[] {
  return instance.commodities.map(({ source, target, amount }, index) => {
    const arcs = addFlow(
      mip,
      instance,
      kind,
      commodityLabel(instance, index),
      between(source, target),
    );
    keepToBuiltLinks(mip, instance, arcs, built);
    carry(instance, load, arcs, amount);
    return arcs;
  });
}

export function addPathsToAll(mip: Mip, instance: Instance, built: Built, integer = false) {
  checkFlowCount(instance, instance.graph.siteCount);
  const paths = addHubPaths(mip, instance, integer);
  for (const arcs of paths.values()) keepToBuiltLinks(mip, instance, arcs, built);
  return paths;
}

/** Demands that leave a site out, or fall into groups, would let a design fall apart. */
export function connectWhereDemandsDoNot(mip: Mip, instance: Instance, built: Built): void {
  const { siteCount } = instance.graph;
  const ends = instance.commodities.map(({ source, target }): [number, number] => [source, target]);
  const groups = connectedGroups(subgraph({ siteCount, ends }, [...ends.keys()]));
  if (groups.some((group) => group > 0)) addPathsToAll(mip, instance, built);
}
