import { distanceBetween } from '../../network/geometry';
import { pairKey } from '../../network/tools/ids';
import type { Pair } from '../../network/tools/ids';
import type { Link, Network } from '../../network/types';
import type { Problem } from '../problem';
import type { Finding } from './survey';

const MOST_ROUNDS = 12;

/** Beyond this, adding links one by one is no way to mend a network. */
const MOST_LINKS = 100;

function withLinks(network: Network, pairs: Pair[]): Network {
  const added = pairs.map((pair): Link => ({
    ...pair,
    id: '',
    setupCost: 0,
    cables: [{ capacity: Infinity, price: 0 }],
    routingCost: 0,
    existingCapacity: 0,
    existingCost: 0,
  }));
  return { ...network, links: [...network.links, ...added] };
}

/** The shortest link for each join. A second link beside another is a last resort. */
function shortestLinks(network: Network, { joins = [] }: Finding): Pair[] {
  const { surface, sites } = network;
  const linked = new Set(network.links.map(pairKey));
  return joins.slice(0, MOST_LINKS).flatMap(([ones, others]) => {
    const options = ones.flatMap((one) =>
      others.map((other) => ({
        source: sites[one].id,
        target: sites[other].id,
        length: distanceBetween(surface, sites[one], sites[other]),
      })),
    );
    options.sort((one, other) => one.length - other.length);
    const chosen = options.find((option) => !linked.has(pairKey(option))) ?? options.at(0);
    if (!chosen) return [];
    linked.add(pairKey(chosen));
    return [{ source: chosen.source, target: chosen.target }];
  });
}

/**
 * Links that remove an obstacle, and those behind it too where they can. Each round is tried out,
 * so nothing is offered that would leave the planner facing the same message.
 */
export function suggestLinks(
  network: Network,
  problem: Problem,
  obstacle: Finding,
  findIn: (network: Network, problem: Problem) => Finding | null,
): Pair[] {
  const added: Pair[] = [];
  let fewestThatHelp: Pair[] = [];
  let remaining: Finding | null = obstacle;
  for (let round = 0; round < MOST_ROUNDS && added.length < MOST_LINKS; round++) {
    const pairs = shortestLinks(withLinks(network, added), remaining);
    if (pairs.length === 0) break;
    added.push(...pairs);
    remaining = findIn(withLinks(network, added), problem);
    if (!remaining) return added;
    if (fewestThatHelp.length === 0 && remaining.message !== obstacle.message) {
      fewestThatHelp = [...added];
    }
  }
  return fewestThatHelp;
}
