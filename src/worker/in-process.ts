import loadHighs from 'highs';
import type { Highs } from 'highs';
import type { Result } from '../design/result';
import type { SolveRequest } from '../solver/events';
import { createHost } from './host';
import { WorkerPool } from './pool';
import type { FromWorker, WorkerHandle } from './protocol';
import { startRun } from './run';
import type { RunListener } from './run';

let highs: Promise<Highs> | undefined;

/** A worker that runs on the calling thread. It cannot be interrupted inside HiGHS. */
export function spawnInProcess(): WorkerHandle {
  let listener: (message: FromWorker) => void = () => {};
  const handle = createHost({
    post: (message) => listener(message),
    loadHighs: () => (highs ??= loadHighs()),
  });
  return {
    post: (message) =>
      message.type === 'cancel' ? handle(message) : queueMicrotask(() => handle(message)),
    listen: (next) => (listener = next),
    terminate: () => handle({ type: 'cancel' }),
  };
}

/** Solves without threads, by default on one lane. */
export async function solveInProcess(
  request: SolveRequest,
  listener?: RunListener,
): Promise<Result> {
  const pool = new WorkerPool(spawnInProcess, 1);
  const result = await startRun(pool, request, listener).finished;
  pool.dispose();
  return result;
}
