import { createBrowserPool } from '../worker/browser-pool';
import type { WorkerPool } from '../worker/pool';

let pool: WorkerPool | undefined;

/** The solver workers that every mode shares. */
export function studioPool(): WorkerPool {
  return (pool ??= createBrowserPool());
}
