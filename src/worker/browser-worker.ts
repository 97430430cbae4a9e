import loadHighs from 'highs';
import wasmUrl from 'highs/runtime?url';
import { createHost } from './host';
import { packed, unpacked } from './packing';
import type { Packed } from './packing';
import type { ToWorker } from './protocol';

/** A message to itself gives others their turn at once, where a timer would wait 4 ms. */
function breathe(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
  });
}

const handle = createHost({
  breathe,
  post: (message) => self.postMessage(packed(message)),
  loadHighs: () => loadHighs({ locateFile: () => wasmUrl, printErr: () => {} }),
});

self.onmessage = (event: MessageEvent<Packed<ToWorker>>) => handle(unpacked(event.data));
