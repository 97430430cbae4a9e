import { packed, unpacked } from './packing';
import type { Packed } from './packing';
import { threadPool } from './pool';
import type { WorkerPool } from './pool';
import { WORKER_DIED } from './protocol';
import type { FromWorker, WorkerHandle } from './protocol';

function spawn(): WorkerHandle {
  const worker = new Worker(new URL('./browser-worker.ts', import.meta.url), { type: 'module' });
  return {
    post: (message) => worker.postMessage(packed(message)),
    listen(listener) {
      worker.onmessage = (event: MessageEvent<Packed<FromWorker>>) =>
        listener(unpacked(event.data));
      worker.onerror = worker.onmessageerror = (event: Event) => {
        event.preventDefault();
        listener({ type: 'failed', message: WORKER_DIED });
      };
    },
    terminate: () => worker.terminate(),
  };
}

export function createBrowserPool(): WorkerPool {
  return threadPool(spawn, navigator.hardwareConcurrency || 2);
}
