import type { ModelChoice, ModelReply, ModelRequest, Products } from './model-worker';

/** A worker for each request gives its memory back, and can be stopped at any point. */
function ask<Kind extends keyof Products>(
  choice: ModelChoice,
  kind: Kind,
  signal?: AbortSignal,
): Promise<Products[Kind]> {
  const worker = new Worker(new URL('./model-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Products[Kind]>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<ModelReply>) =>
      'reason' in data ? reject(new Error(data.reason)) : resolve(data.product as Products[Kind]);
    worker.onerror = () =>
      reject(new Error('The model builder could not run. Reload the page and try again.'));
    worker.postMessage({ ...choice, kind } satisfies ModelRequest);
  }).finally(() => worker.terminate());
}

/** Builds a model off the main thread. It rejects with a message that is fit to show. */
export function describeInWorker(choice: ModelChoice, signal?: AbortSignal) {
  return ask(choice, 'description', signal);
}

/** The text of a model's file. It rejects with a message that is fit to show. */
export function exportInWorker(choice: ModelChoice, format: 'lp' | 'mps', signal?: AbortSignal) {
  return ask(choice, format, signal);
}
