import { expect, test } from 'vitest';
import { pick, seededRandom } from '../network/random';
import { bruteForce } from '../testing/oracle/brute-force';
import { randomCase } from '../testing/random-case';
import { instanceOf } from './instance';
import { undominatedLinks } from './parallel-links';

/** A link beside another that differs from it in at most one way, for better or for worse. */
function twinOf(random, link) {
  const factor = pick(random, [0.5, 2]);
  const change = pick(random, [
    {},
    { setupCost: link.setupCost * factor },
    { routingCost: link.routingCost * factor + 0.25 },
    { existingCapacity: link.existingCapacity * factor },
    { cables: link.cables.map((cable) => ({ ...cable, price: cable.price * factor })) },
    { cables: link.cables.map((cable) => ({ ...cable, capacity: cable.capacity * factor })) },
  ]);
  return { ...link, ...change, id: `${link.id}twin` };
}

test.each(['tree', 'star', 'self-healing'])('the best %s needs no dominated link', (kind) => {
  let droppedCount = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const random = seededRandom(seed);
    const rules = [[], ['require'], ['capacity']][seed % 3];
    const { network, problem } = randomCase(kind, seed, rules, 4);
    network.links.push(...network.links.slice(0, 3).map((link) => twinOf(random, link)));
    const kept = undominatedLinks(instanceOf(network, problem));
    const forbid = network.links.filter((_, link) => !kept.includes(link)).map(({ id }) => id);
    droppedCount += forbid.length;
    const optimum = bruteForce(network, problem);
    expect(bruteForce(network, { ...problem, forbid }), `seed ${seed}`).toBeCloseTo(optimum, 6);
  }
  expect(droppedCount).toBeGreaterThan(30);
});
