import { sum } from 'd3-array';
import type { Problem } from '../../design/problem';
import type { Demand, Link, Network } from '../../network/types';
import { LinearProgram } from './linear-program';
import type { Term } from './linear-program';
import { allCycles, allPairs, allPaths } from './listing';
import type { Path } from './listing';
import { cablesOf, hopLimitOf, setupOf } from './prices';

/** Traffic, and the ways it may go: each way is the links that it loads. */
export interface Choice {
  amount: number;
  ways: Link[][];
}

export function choiceFor(problem: Problem, links: Link[], demand: Demand): Choice {
  const paths = allPaths(links, demand.source, demand.target);
  const ways =
    problem.protection === '1+1' ? allPairs(paths, problem.disjoint) : paths.map((path) => [path]);
  const allowed = ways.filter(([working]) => working.links.length <= hopLimitOf(problem, demand));
  return { amount: demand.amount, ways: allowed.map((way) => way.flatMap((path) => path.links)) };
}

/** How much of a link's traffic one unit of a cycle restores. */
function restoredBy(problem: Problem, cycle: Path, link: Link) {
  if (cycle.links.includes(link)) return 1;
  const isChord = cycle.sites.includes(link.source) && cycle.sites.includes(link.target);
  return isChord && problem.protection === 'p-cycle' ? 2 : 0;
}

function negated(terms: Term[]) {
  return terms.map(([coefficient, name]): Term => [-coefficient, name]);
}

/**
 * The least cost of setup, cables and routing, from one naive model with a variable for every way
 * and every cycle. `links` may be built and `required` must be.
 */
export function allPathsOptimum(
  { sites }: Network,
  problem: Problem,
  { links, required, choices }: { links: Link[]; required: Link[]; choices: Choice[] },
): number {
  const program = new LinearProgram();
  const total = sum(choices, (choice) => choice.amount);
  const isWhole = problem.routing === 'single';
  const shares = choices.map(({ amount, ways }) =>
    ways.map((way) => {
      const routing = amount * sum(way, (link) => link.routingCost);
      return { way, amount, name: program.variable(routing, { most: 1, isWhole }) };
    }),
  );
  for (const ofDemand of shares) {
    const terms = ofDemand.map(({ name }): Term => [1, name]);
    program.require(terms, '=', 1);
  }
  const hasCycles = problem.protection === 'link' || problem.protection === 'p-cycle';
  const cycles = (hasCycles ? allCycles(links) : []).map((cycle) => ({
    cycle,
    name: program.variable(0),
  }));

  const built = links.map((link) => {
    const isBuilt = program.variable(setupOf(link), { most: 1, isWhole: true });
    if (required.includes(link)) program.require([[1, isBuilt]], '=', 1);

    const over = shares.map((ofDemand) => ofDemand.filter(({ way }) => way.includes(link)));
    for (const ofDemand of over) {
      program.require([...ofDemand.map(({ name }): Term => [1, name]), [-1, isBuilt]], '<=', 0);
    }
    const working = over.flat().map(({ amount, name }): Term => [amount, name]);
    const spare = cycles
      .filter(({ cycle }) => cycle.links.includes(link))
      .map(({ name }): Term => [1, name]);
    for (const term of spare) program.require([term, [-total, isBuilt]], '<=', 0);
    if (hasCycles) {
      const restored = cycles.map(({ cycle, name }): Term => [
        restoredBy(problem, cycle, link),
        name,
      ]);
      program.require([...restored, ...negated(working)], '>=', 0);
    }

    // No cycle needs more than all the traffic, so this is more than any link has to carry.
    const plenty = total * (1 + spare.length);
    const bought = cablesOf(problem, link).map(({ capacity, price }): Term => {
      if (capacity === Infinity)
        return [plenty, program.variable(price, { most: 1, isWhole: true })];
      const most = Math.ceil(plenty / capacity);
      return [capacity, program.variable(price, { most, isWhole: problem.capacity === 'modular' })];
    });
    program.require([...working, ...spare, ...negated(bought)], '<=', link.existingCapacity);
    return { link, isBuilt };
  });

  for (const site of sites) {
    const limit = site.maxDegree ?? problem.maxDegree;
    const atSite = built.filter(({ link }) => link.source === site.id || link.target === site.id);
    const terms = atSite.map(({ isBuilt }): Term => [1, isBuilt]);
    if (limit !== null) program.require(terms, '<=', limit);
  }
  return program.minimum();
}

export function unitPrice(problem: Problem, link: Link) {
  return Math.min(...cablesOf(problem, link).map(({ price, capacity }) => price / capacity));
}

/** The least cost of spare capacity at unit prices, by the LP over every cycle of the network. */
export function spareCostOverAllCycles(
  { links }: Network,
  problem: Problem,
  workingLoad: (link: Link) => number,
): number {
  const program = new LinearProgram();
  const cycles = allCycles(links).map((cycle) => ({
    cycle,
    name: program.variable(sum(cycle.links, (link) => unitPrice(problem, link))),
  }));
  for (const link of links) {
    const restored = cycles.map(({ cycle, name }): Term => [
      restoredBy(problem, cycle, link),
      name,
    ]);
    program.require(restored, '>=', workingLoad(link));
  }
  return program.minimum();
}
