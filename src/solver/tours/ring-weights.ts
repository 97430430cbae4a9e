import { hasBackupPaths } from '../../design/problem';
import type { Instance } from '../../models/instance';
import { leastLinkCosts } from '../../models/tuned-tour';
import { carryingBound } from '../mesh/first-bound';
import type { RingWeights } from './held-karp';

/** What traffic adds to `leastLinkCosts`, at least. */
export function trafficBound(instance: Instance): number {
  return hasBackupPaths(instance.problem) ? 0 : carryingBound(instance);
}

export function ringWeights(instance: Instance): RingWeights {
  return {
    weights: leastLinkCosts(instance),
    constant: instance.fixedCost + trafficBound(instance),
  };
}
