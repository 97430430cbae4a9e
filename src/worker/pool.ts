import type { WorkerHandle } from './protocol';

/** More workers than this on one solve cost memory and add little. */
const MOST_WORKERS = 4;

/** Milliseconds that a cancelled worker has to wind down. One inside HiGHS never will. */
const GRACE = 120;

/**
 * In a solve's first second the JavaScript compiler needs a thread for each worker, and many proofs
 * take no longer. So on real threads only half the cores get a worker at first.
 */
export function threadPool(spawn: () => WorkerHandle, cores: number): WorkerPool {
  return new WorkerPool(spawn, cores, Math.max(1, Math.floor(cores / 2)));
}

/** Solver workers, kept warm between solves. */
export class WorkerPool {
  /** How many workers a solve uses unless it is told otherwise. */
  readonly size: number;
  /** How many of a solve's workers start at once. The others join if it is not soon over. */
  readonly firstCount: number;

  private idle: WorkerHandle[] = [];
  private readonly alive = new Set<WorkerHandle>();
  private warmCount = 0;

  constructor(
    private readonly spawn: () => WorkerHandle,
    cores: number,
    firstCount = Infinity,
  ) {
    this.firstCount = firstCount;
    this.size = Math.max(1, Math.min(cores, MOST_WORKERS));
  }

  /** Starts workers ahead of need, and from now on replaces those that are terminated. */
  warm(count = this.size): void {
    this.warmCount = count;
    while (this.alive.size < count) {
      const worker = this.start();
      this.release(worker);
      worker.post({ type: 'prepare' });
    }
  }

  /** Starts a worker for a solve that is about to begin. */
  startAhead(): void {
    this.release(this.start());
  }

  acquire(): WorkerHandle {
    return this.idle.pop() ?? this.start();
  }

  /** Takes back a worker that has finished its solve. */
  release(worker: WorkerHandle): void {
    if (!this.alive.has(worker)) return;
    if (this.idle.length >= this.size) return this.discard(worker);
    worker.listen((message) => {
      if (message.type === 'failed') this.discard(worker);
    });
    this.idle.push(worker);
  }

  /** Takes back a worker that is still solving. */
  cancel(worker: WorkerHandle): void {
    const timer = setTimeout(() => this.replace(worker), GRACE);
    worker.listen((message) => {
      if (message.type !== 'done') return;
      clearTimeout(timer);
      this.release(worker);
    });
    worker.post({ type: 'cancel' });
  }

  /** Terminates a worker that is of no more use, and starts a fresh one if the pool is kept warm. */
  replace(worker: WorkerHandle): void {
    this.discard(worker);
    this.warm(this.warmCount);
  }

  dispose(): void {
    this.warmCount = 0;
    for (const worker of this.alive) this.discard(worker);
  }

  private start(): WorkerHandle {
    const worker = this.spawn();
    this.alive.add(worker);
    return worker;
  }

  private discard(worker: WorkerHandle): void {
    this.alive.delete(worker);
    this.idle = this.idle.filter((other) => other !== worker);
    worker.listen(() => {});
    worker.terminate();
  }
}
