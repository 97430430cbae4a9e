import type { Design } from '../design/design';
import type { Lane, SolveRequest, SolverEvent } from '../solver/events';

export type ToWorker =
  | { type: 'solve'; request: SolveRequest; lane: Lane; secondsLeft: number }
  /** What the other workers have found. It is read when the worker next pauses. */
  | { type: 'share'; design?: Design; bound?: number };

export type FromWorker =
  | SolverEvent
  /** The size of the worker's WebAssembly memory, which never shrinks. */
  | { type: 'memory'; bytes: number }
  | { type: 'done' }
  | { type: 'failed'; message: string };

/** A Web Worker or a Node worker thread, behind one face. */
export interface WorkerHandle {
  post(message: ToWorker): void;
  /** Replaces the listener. A worker that dies reports `failed`. */
  listen(listener: (message: FromWorker) => void): void;
  terminate(): void;
}
