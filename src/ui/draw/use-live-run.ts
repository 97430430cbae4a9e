import { useDocument } from '../../store/document';
import { changedSince } from '../../store/run-history';
import type { Run } from '../../store/run-history';
import { useCurrentRun, useRuns } from '../../store/runs';

/** The current run, unless edits have left it behind: its design would pass for the network. */
export function useLiveRun(): Run | undefined {
  const run = useCurrentRun();
  const keepsUp = useRuns((state) => state.resolvesOnEdit);
  const isCurrent = useDocument((now) => run !== undefined && changedSince(run, now) === null);
  return keepsUp || isCurrent ? run : undefined;
}
