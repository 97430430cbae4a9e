import { useEffect, useState } from 'react';
import { isRunning } from '../../store/run-history';
import type { Run } from '../../store/run-history';

const TICK_MS = 300;

/** A run's seconds, which keep counting while the solver is silent. */
export function useElapsed(run: Run): number {
  const running = isRunning(run);
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    if (!running) return undefined;
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, [running]);
  return Math.max(run.result.seconds, running ? (now - run.startedAt) / 1000 : 0);
}
