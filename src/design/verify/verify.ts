import type { Network } from '../../network/types';
import { applicablePart } from '../applicability';
import { costBreakdown } from '../cost';
import type { Design } from '../design';
import type { Problem } from '../problem';
import { capacityFaults } from './capacity';
import { cutFaults } from './cuts';
import { entryFaults } from './entries';
import { cycleFaults, routeFaults } from './routes';
import { ruleFaults } from './rules';
import { shapeFaults } from './shape';
import { isSameAmount, subjectOf } from './subject';
import type { Faults, Subject } from './subject';

const MOST_FAULTS = 20;

function* costFaults({ network, problem, design, loads }: Subject): Faults {
  const { total } = costBreakdown(network, problem, design, loads);
  if (!Number.isFinite(total) || !isSameAmount(design.cost, total)) {
    yield `The design claims to cost ${design.cost}, but costs ${total}.`;
  }
}

function firstFaults(...checks: Faults[]): string[] {
  const faults: string[] = [];
  for (const check of checks) {
    for (const fault of check) {
      if (faults.push(fault) === MOST_FAULTS) return faults;
    }
  }
  return faults;
}

/**
 * The faults of a design, a sentence each; none when it is valid. Everything is worked out afresh
 * from the network, with no code of the models, the solver or the cable cover.
 */
export function verifyDesign(network: Network, problem: Problem, design: Design): string[] {
  const applicable = applicablePart(problem);
  const badEntries = firstFaults(entryFaults(network, applicable, design));
  if (badEntries.length > 0) return badEntries;

  // Each stage relies on the one before: known ids first, then real paths, then what they carry.
  const subject = subjectOf(network, applicable, design);
  const badPaths = firstFaults(shapeFaults(subject), routeFaults(subject), cycleFaults(subject));
  if (badPaths.length > 0) return badPaths;
  return firstFaults(
    ruleFaults(subject),
    capacityFaults(subject),
    cutFaults(subject),
    costFaults(subject),
  );
}
