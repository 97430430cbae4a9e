import { equipmentPrice, fixedHub } from '../problem';
import { depthsFrom, waysRound } from './subject';
import type { Faults, Subject } from './subject';

function* ringFaults(subject: Subject): Faults {
  const { network, design, built } = subject;
  const [sites] = waysRound(subject, [...built.keys()]);
  if (!sites) yield 'The links, in the order listed, do not form one ring.';
  else if (sites.length < network.sites.length) yield 'The ring does not visit every site.';
  if (design.cycles.length > 1) yield 'A ring has one spare cycle at most: the ring itself.';
}

function* treeFaults(subject: Subject, hub: string): Faults {
  const { network, problem, built, linksAt, siteName } = subject;
  const wantedHub = fixedHub(network, problem);
  if (wantedHub !== null && hub !== wantedHub) {
    yield `The hub is ${siteName(hub)}, but should be ${siteName(wantedHub)}.`;
  }
  const reached = depthsFrom(subject, hub);
  for (const { id, name } of network.sites) {
    if (!reached.has(id)) yield `${name} is not joined to the hub.`;
    if (problem.topology === 'bus' && linksAt.get(id)!.length > (id === hub ? 1 : 2)) {
      yield `The bus branches at ${name}.`;
    }
  }
  if (built.size >= network.sites.length) yield `The ${problem.topology} contains a cycle.`;
}

function* equipmentFaults({ problem, design, linksAt, siteName }: Subject): Faults {
  const unpaid = new Set<string>();
  if (equipmentPrice(problem) !== null) {
    for (const [site, links] of linksAt) {
      if (site !== design.hub && links.length >= 2) unpaid.add(site);
    }
  }
  for (const site of design.equipment) {
    if (!unpaid.delete(site)) yield `${siteName(site)} pays for equipment that it does not need.`;
  }
  for (const site of unpaid) yield `${siteName(site)} has two or more links but no equipment.`;
}

/** Whether the built links form the topology, with its hub and its equipment. */
export function* shapeFaults(subject: Subject): Faults {
  const { hub } = subject.design;
  if (subject.problem.topology === 'ring') yield* ringFaults(subject);
  if (hub !== null) yield* treeFaults(subject, hub);
  yield* equipmentFaults(subject);
}
