import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';

import { createHost } from './host';
import { packed, unpacked } from './packing';
import type { Packed } from './packing';
import type { ToWorker } from './protocol';

const port = parentPort!;

const handle = createHost({
  post: (message) => port.postMessage(packed(message)),
  loadHighs: async () => (await import('highs')).default({ printErr: () => {} }),
  heapBytes: () => getHeapStatistics().total_heap_size,
});

port.on('message', (message: Packed<ToWorker>) => handle(unpacked(message)));
