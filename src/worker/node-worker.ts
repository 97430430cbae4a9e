import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import loadHighs from 'highs';
import { createHost } from './host';

const port = parentPort!;

const handle = createHost({
  post: (message) => port.postMessage(message),
  loadHighs: () => loadHighs({ printErr: () => {} }),
  heapBytes: () => getHeapStatistics().total_heap_size,
});

port.on('message', handle);
