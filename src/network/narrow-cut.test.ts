import { sum } from 'd3-array';
import { expect, test } from 'vitest';
import { between, randomNetwork } from '../testing/random-network';
import { graphOf } from './graph';
import { narrowCut } from './narrow-cut';
import { seededRandom } from './random';

test('the cut is the narrowest of all splits, and is found only if it is too narrow', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = seededRandom(seed);
    const graph = graphOf(randomNetwork(random, 7));
    const capacities = graph.links.map(() => between(random, 0, 9));
    const widthOf = (links) => sum(links, (link) => capacities[link]);
    const cuts = Array.from({ length: 32 }, (_, others) => {
      const isInside = (site) => ((others * 4 + 1) >> site) & 1;
      return graph.links.filter((link) => sum(graph.ends[link], isInside) === 1);
    });
    const least = Math.min(...cuts.map(widthOf));

    expect(narrowCut(graph, capacities, [0, 1], least), `seed ${seed}`).toBeNull();
    const cut = narrowCut(graph, capacities, [0, 1], least + 0.5);
    expect(cuts, `seed ${seed}`).toContainEqual(cut);
    expect(widthOf(cut), `seed ${seed}`).toBe(least);
  }
});
