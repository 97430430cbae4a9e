import { isRunning } from '../../../store/run-history';
import type { Run } from '../../../store/run-history';
import { useCurrentRun } from '../../../store/runs';
import { useElapsed } from '../use-elapsed';
import { ConvergenceChart } from './ConvergenceChart';

function LiveChart({ run }: { run: Run }) {
  const seconds = useElapsed(run);
  return <ConvergenceChart trace={run.result.trace} seconds={seconds} units={run.network.units} />;
}

export function ProgressTab() {
  const run = useCurrentRun();
  if (run && run.result.trace.length > 0) return <LiveChart run={run} />;
  if (isRunning(run)) return <p className="empty">Looking for a first design…</p>;
  if (run) return <p className="empty">This solve found no design to chart.</p>;
  return (
    <p className="empty">
      Press Solve and watch two lines meet here: the cost of the best design so far, and a bound
      that no design can beat.
    </p>
  );
}
