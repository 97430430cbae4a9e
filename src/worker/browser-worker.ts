import loadHighs from 'highs';
import wasmUrl from 'highs/runtime?url';
import { createHost } from './host';
import type { ToWorker } from './protocol';

const handle = createHost({
  post: (message) => self.postMessage(message),
  loadHighs: () => loadHighs({ locateFile: () => wasmUrl, printErr: () => {} }),
});

self.onmessage = (event: MessageEvent<ToWorker>) => handle(event.data);
