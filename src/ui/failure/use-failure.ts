import { useMemo } from 'react';
import { analyseFailure } from '../../design/analysis/failure';
import type { Cut, Failure } from '../../design/analysis/failure';
import { planOf } from '../../design/analysis/plan';
import type { Plan } from '../../design/analysis/plan';
import type { Network } from '../../network/types';
import { linkName, siteName } from '../map/names';

/** A result's plan, which stays the same object while only its bound or its clock changes. */
export function usePlan(solved: Parameters<typeof planOf>[0] | null | undefined): Plan | null {
  const { network, problem, design } = (solved && planOf(solved)) ?? {};
  return useMemo(
    () => (network && problem && design ? { network, problem, design } : null),
    [network, problem, design],
  );
}

/** A failure, with the cuts that caused it. */
export interface Outage extends Failure {
  cuts: Cut[];
}

/** What the cuts do to a plan; null when none of them is in its network. */
export function useOutage(plan: Plan | null, asked: readonly Cut[]): Outage | null {
  return useMemo(() => {
    if (!plan) return null;
    const cuts = asked.filter(({ kind, id }) =>
      plan.network[`${kind}s`].some((each) => each.id === id),
    );
    return cuts.length === 0 ? null : { ...analyseFailure(plan, cuts), cuts };
  }, [plan, asked]);
}

export function cutName(network: Network, { kind, id }: Cut): string {
  if (kind === 'site') return siteName(network, id);
  return linkName(
    network,
    network.links.find((link) => link.id === id)!,
  );
}
