import { sum } from 'd3-array';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../design/problem';
import { assembleDesign } from '../../models/assemble';
import { shortestWorkingRoutes } from '../../models/working-routes';
import { exceeds } from '../../testing/agreement';
import { bruteForce } from '../../testing/oracle/brute-force';
import { randomCase } from '../../testing/random-case';
import { Search } from '../search';
import { restorationBound } from './restoration-bound';
import { certainCables, planWith, protectablePart, workingOf } from './working';

const highs = loadHighs();

/** Then the cost of a design is that of its cables. */
function withCablesOnly({ network, problem }) {
  const free = { setupCost: 0, routingCost: 0, existingCost: 0 };
  const links = network.links.map((link) => ({ ...link, ...free }));
  return { network: { ...network, links }, problem };
}

test.each(['mesh-link', 'p-cycle'])(
  'restoration bounds the cables of %s, and often closely',
  async (kind) => {
    let [raised, met] = [0, 0];
    for (let seed = 1; seed <= 60; seed++) {
      const rules = [['capacity'], ['forbid'], ['portCost'], []][seed % 4];
      const { network, problem } = withCablesOnly(randomCase(kind, seed, rules));
      const request = { network, problem, settings: DEFAULT_SETTINGS };
      const environment = { loadHighs: () => highs, emit: () => {} };
      const search = new Search(request, { index: 0, count: 1 }, 600, environment);
      const flows = shortestWorkingRoutes(search.instance);
      if (!flows?.length) continue;
      const working = workingOf(protectablePart(search.instance), flows);
      const { routes } = assembleDesign(search.instance, planWith(working));
      const optimum = bruteForce(network, problem, routes);
      if (optimum === Infinity) continue;

      const bound = await restorationBound(search, working, 60);
      expect(exceeds(bound, optimum), `seed ${seed}: ${bound} > ${optimum}`).toBe(false);
      if (exceeds(bound, sum(certainCables(working)))) raised++;
      if (bound > 0.99 * optimum) met++;
    }
    expect(raised).toBeGreaterThan(10);
    expect(met).toBeGreaterThan(5);
  },
);
