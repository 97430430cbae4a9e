import { min, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { linkLoads } from '../design/loads';
import { bridgesOf } from '../network/connectivity';
import { connectedGroups, graphOf, subgraph } from '../network/graph';
import { seededRandom } from '../network/random';
import { allPairs } from '../network/tools/ids';
import { exceeds, solve } from '../testing/agreement';
import { spareCostOverAllCycles, unitPrice } from '../testing/oracle/all-paths-model';
import { bruteForce } from '../testing/oracle/brute-force';
import { allPaths } from '../testing/oracle/listing';
import { problemOf } from '../testing/random-case';
import { randomNetwork } from '../testing/random-network';

/** Networks without a bridge, in which every link has finite cables and nothing exists yet. */
function plainNetworks(count, changes = {}) {
  const networks = [];
  for (let seed = 1; networks.length < count; seed++) {
    const network = randomNetwork(seededRandom(seed));
    const graph = graphOf(network);
    const hasPlainCables = network.links.every(
      ({ cables }) => cables.length > 0 && cables.every((cable) => cable.capacity < Infinity),
    );
    const isSound = bridgesOf(graph).length === 0 && !connectedGroups(graph).includes(1);
    const hasTraffic = network.demands.some((demand) => demand.amount > 0);
    if (graph.siteCount < 4 || !hasPlainCables || !isSound || !hasTraffic) continue;
    const plain = { existingCapacity: 0, existingCost: 0, routingCost: 0, ...changes };
    networks.push({ ...network, links: network.links.map((link) => ({ ...link, ...plain })) });
  }
  return networks;
}

function shortestPathsCost(network, problem) {
  return sum(network.demands, ({ source, target, amount }) => {
    const paths = allPaths(network.links, source, target);
    return amount * min(paths, ({ links }) => sum(links, (link) => unitPrice(problem, link)));
  });
}

async function optimalDesign(network, problem) {
  const result = await solve({ network, problem });
  expect(result.status).toBe('optimal');
  return { ...result.design, iterations: result.iterations };
}

test('continuous capacity with no setup cost gives shortest paths', async () => {
  const problem = problemOf('mesh', { capacity: 'continuous' });
  for (const network of plainNetworks(10, { setupCost: 0 })) {
    const { cost } = await optimalDesign(network, problem);
    expect(cost).toBeCloseTo(shortestPathsCost(network, problem));
  }
});

test('free cables give a minimum spanning tree', async () => {
  for (const network of plainNetworks(5, { cables: [{ capacity: 10, price: 0 }] })) {
    const graph = graphOf(network);
    const setupOf = (link) => network.links[link].setupCost;
    const tree = [];
    for (const link of graph.links.toSorted((one, other) => setupOf(one) - setupOf(other))) {
      const groups = connectedGroups(subgraph(graph, tree));
      if (groups[graph.ends[link][0]] !== groups[graph.ends[link][1]]) tree.push(link);
    }
    const demands = allPairs(network.sites).map(([source, target]) => ({
      id: source.id + target.id,
      source: source.id,
      target: target.id,
      amount: 7,
    }));
    const { cost } = await optimalDesign({ ...network, demands }, problemOf('mesh'));
    expect(cost).toBeCloseTo(sum(tree, setupOf));
  }
});

describe.each(['mesh-link', 'p-cycle'])('%s', (kind) => {
  test('routes on shortest paths, and generates the LP over all cycles', async () => {
    const problem = problemOf(kind);
    for (const network of plainNetworks(4)) {
      const design = await optimalDesign(network, problem);
      const loads = linkLoads(network, design);
      const working = (link) => loads.get(link.id).working;
      const routed = sum(network.links, (link) => working(link) * unitPrice(problem, link));
      expect(routed).toBeCloseTo(shortestPathsCost(network, problem));
      const spare = spareCostOverAllCycles(network, problem, working);
      expect(design.iterations.at(-1).masterValue).toBeCloseTo(spare);
    }
  });

  test('can protect the routes of the best unprotected mesh', async () => {
    for (const network of plainNetworks(3)) {
      const { routes } = await optimalDesign(network, problemOf(kind, { working: 'mesh' }));
      const unprotected = problemOf('mesh');
      expect(bruteForce(network, unprotected, routes)).toBeCloseTo(
        bruteForce(network, unprotected),
      );
    }
  });
});

test('on the same working routes, p-cycles never cost more than plain cycles', async () => {
  let savings = 0;
  for (const network of plainNetworks(8, { setupCost: 1 })) {
    const plain = await optimalDesign(network, problemOf('mesh-link'));
    const withChords = await optimalDesign(network, problemOf('p-cycle'));
    expect(withChords.routes).toEqual(plain.routes);
    expect(exceeds(withChords.cost, plain.cost)).toBe(false);
    if (exceeds(plain.cost, withChords.cost)) savings++;
  }
  expect(savings).toBeGreaterThan(0);
});
