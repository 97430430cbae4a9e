import { capacityOf, totalLoad } from '../loads';
import { ownCableFaults } from './own-cables';
import { fits } from './subject';
import type { Faults, Subject } from './subject';

/** Whether each link's load, with its backup and spare load, fits in the capacity that it has. */
export function* capacityFaults(subject: Subject): Faults {
  const { problem, design, built, loads } = subject;
  const hasTwoFibres = problem.protection === 'self-healing';
  for (const { id, cables } of design.links) {
    const load = loads.get(id)!;
    const carried = hasTwoFibres ? load.working : totalLoad(load);
    const capacity = built.get(id)!.existingCapacity + capacityOf(cables);
    if (!fits(carried, capacity)) {
      yield `Link ${id} carries ${carried} in a capacity of ${capacity}.`;
    }
    if (hasTwoFibres && !fits(load.backup, load.secondFibre)) {
      yield `The second fibre of link ${id} carries ${load.backup} in a capacity of ${load.secondFibre}.`;
    }
  }
  if (problem.topology === 'star' && !problem.multiplexing) yield* ownCableFaults(subject);
}
