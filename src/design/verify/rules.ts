import { degreeLimit } from '../problem';
import { depthsFrom, routeName } from './subject';
import type { Faults, Subject } from './subject';

function* hopFaults(subject: Subject): Faults {
  const { network, problem, design } = subject;
  const limited = problem.demandHops ? network.demands : [];
  const ownLimits = new Map<string | undefined, number | undefined>(
    limited.map((demand) => [demand.id, demand.hopLimit]),
  );
  for (const route of design.routes) {
    const limit = Math.min(problem.maxHops ?? Infinity, ownLimits.get(route.demand) ?? Infinity);
    if (route.path.length > limit) {
      yield `${routeName(subject, route)} has ${route.path.length} links; the hop limit is ${limit}.`;
    }
  }
}

function* hubFaults(subject: Subject, hub: string): Faults {
  const { problem, linksAt, siteName } = subject;
  const degree = linksAt.get(hub)!.length;
  if (problem.hubDegree !== null && degree !== problem.hubDegree) {
    yield `The number of links at the hub is ${degree}, not ${problem.hubDegree}.`;
  }
  if (problem.maxDepth === null) return;
  for (const [site, depth] of depthsFrom(subject, hub)) {
    if (depth > problem.maxDepth) {
      yield `${siteName(site)} is ${depth} links from the hub; the depth limit is ${problem.maxDepth}.`;
    }
  }
}

/** The planner's rules on links, hops, depth and degree. */
export function* ruleFaults(subject: Subject): Faults {
  const { network, problem, design, built, linksAt } = subject;
  for (const id of problem.require) {
    if (!built.has(id)) yield `Link ${id} is required but not built.`;
  }
  for (const id of problem.forbid) {
    if (built.has(id)) yield `Link ${id} is forbidden but built.`;
  }
  for (const site of network.sites) {
    const degree = linksAt.get(site.id)!.length;
    const limit = degreeLimit(problem, site);
    if (degree > limit) yield `${site.name} has ${degree} links; its limit is ${limit}.`;
  }
  yield* hopFaults(subject);
  if (design.hub !== null) yield* hubFaults(subject, design.hub);
}
