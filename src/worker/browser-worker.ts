import loadHighs from 'highs';
import wasmUrl from 'highs/runtime?url';
import { createHost } from './host';
import { packed, unpacked } from './packing';
import type { Packed } from './packing';
import type { ToWorker } from './protocol';

const handle = createHost({
  post: (message) => self.postMessage(packed(message)),
  loadHighs: () => loadHighs({ locateFile: () => wasmUrl, printErr: () => {} }),
});

self.onmessage = (event: MessageEvent<Packed<ToWorker>>) => handle(unpacked(event.data));
