import { parentPort } from 'node:worker_threads';
import { createHost } from './host';
import { packed, unpacked } from './packing';
import type { Packed } from './packing';
import type { ToWorker } from './protocol';

const port = parentPort!;

const handle = createHost({
  post: (message) => port.postMessage(packed(message)),
  loadHighs: async () => (await import('highs')).default({ printErr: () => {} }),
  breathe: () => new Promise((resolve) => setImmediate(resolve)),
  heapBytes() {
    // Importing node:v8 for this would slow the start of every worker.
    const { heapTotal, arrayBuffers } = process.memoryUsage();
    return heapTotal + arrayBuffers;
  },
});

port.on('message', (message: Packed<ToWorker>) => handle(unpacked(message)));
