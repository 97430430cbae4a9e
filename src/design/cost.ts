import type { Link, Network } from '../network/types';
import type { Design } from './design';
import { linkLoads } from './loads';
import { equipmentPrice } from './problem';
import type { Problem } from './problem';

export interface CostBreakdown {
  /** Of the built links that had no capacity before. */
  setup: number;
  cables: number;
  routing: number;
  /** Switches, multiplexers and ports. */
  equipment: number;
  /** The setup and existing cost of links with existing capacity, which every design pays. */
  existing: number;
  total: number;
}

/** The price of one cable, without its ports; undefined when the link offers no such cable. */
export function cablePrice(link: Link, capacity: number): number | undefined {
  const prices = link.cables.filter((type) => type.capacity === capacity).map((type) => type.price);
  return prices.length > 0 ? Math.min(...prices) : undefined;
}

/**
 * What a design costs at the network's prices. Links and cables that the network lacks count for
 * nothing, so a design can still be shown after its network has been edited.
 */
export function costBreakdown(
  network: Network,
  problem: Problem,
  design: Design,
  loads = linkLoads(network, design),
): CostBreakdown {
  const builtLinks = new Map(design.links.map((built) => [built.id, built]));
  let setup = 0;
  let cables = 0;
  let routing = 0;
  let existing = 0;
  let equipment = design.equipment.length * (equipmentPrice(problem) ?? 0);

  for (const link of network.links) {
    const built = builtLinks.get(link.id);
    if (link.existingCapacity > 0) existing += link.setupCost + link.existingCost;
    else if (built) setup += link.setupCost;
    if (!built) continue;

    const { working, backup } = loads.get(link.id)!;
    routing += link.routingCost * (working + backup);
    for (const { capacity, count } of [...built.cables, ...built.protectionCables]) {
      cables += count * (cablePrice(link, capacity) ?? 0);
      equipment += count * 2 * problem.portCost;
    }
  }
  const total = setup + cables + routing + equipment + existing;
  return { setup, cables, routing, equipment, existing, total };
}
