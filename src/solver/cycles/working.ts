import { restrictedTo } from '../../models/instance';
import type { Instance } from '../../models/instance';
import { loadsOf } from '../../models/plan';
import type { Flow, Plan, PlanCycle } from '../../models/plan';
import { protectableLinks } from '../../models/working-routes';
import { firstCycles } from './first-cycles';

/** Some working routes, with what every stage of protecting them needs. */
export interface Working {
  /** Its graph has only the links that routes and cycles may use. */
  protectable: Instance;
  flows: Flow[];
  loads: Float64Array;
  /** Cycles that protect the loads, found without a solver. */
  first: PlanCycle[];
}

export function protectablePart(instance: Instance): Instance {
  return restrictedTo(instance, protectableLinks(instance));
}

export function workingOf(protectable: Instance, flows: Flow[]): Working {
  const loads = loadsOf(protectable, flows, 'path');
  return { protectable, flows, loads, first: firstCycles(protectable, loads) };
}

export function planWith({ flows, first }: Working, cycles = first): Plan {
  return { links: [], flows, cycles };
}
