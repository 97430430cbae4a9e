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

/** For each link, the price of the cables that it needs whichever cycles are chosen. */
export function certainCables({ protectable: { costs, problem }, loads }: Working): number[] {
  // A plain cycle passes the link that it protects, so that link holds as much spare as working.
  const copies = problem.protection === 'link' ? 2 : 1;
  return costs.map((cost, link) => cost.coverPrice(cost.excess(copies * loads[link])));
}
