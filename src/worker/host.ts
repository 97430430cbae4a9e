import type { Highs } from 'highs';
import { Search } from '../solver/search';
import { solve } from '../solver/solve';
import type { FromWorker, ToWorker } from './protocol';

/** What a worker takes from the browser or from Node. */
export interface Platform {
  post(message: FromWorker): void;
  loadHighs(): Promise<Highs>;
  /** The size of the JavaScript heap, where the platform tells. */
  heapBytes?(): number;
}

class LoadError extends Error {}

function explain(error: unknown): string {
  if (error instanceof LoadError) {
    return 'The solver could not be loaded. Check the connection, then solve again.';
  }
  const detail = error instanceof Error ? error.message : String(error);
  if (error instanceof WebAssembly.RuntimeError || /abort|memory|allocation/i.test(detail)) {
    return 'The solver aborted, most likely because it ran out of memory.';
  }
  return `The solver failed: ${detail.slice(0, 200)}`;
}

/** The inside of a solver worker. Returns the handler for its messages. */
export function createHost(platform: Platform): (message: ToWorker) => void {
  let search: Search | null = null;
  let highs: Highs | null = null;
  let reportedBytes = 0;

  // Loading starts at once, behind the first heuristic. If it fails, the first use tries again.
  const preloaded = platform.loadHighs().catch(() => null);

  async function loadHighs(): Promise<Highs> {
    try {
      highs ??= (await preloaded) ?? (await platform.loadHighs());
      return highs;
    } catch (cause) {
      throw new LoadError('HiGHS did not load', { cause });
    }
  }

  function post(message: FromWorker): void {
    const bytes = (highs?.memoryBytes ?? 0) + (platform.heapBytes?.() ?? 0);
    if (bytes > reportedBytes * 1.02) {
      reportedBytes = bytes;
      platform.post({ type: 'memory', bytes });
    }
    platform.post(message);
  }

  async function run({ request, lane, secondsLeft }: ToWorker & { type: 'solve' }): Promise<void> {
    reportedBytes = 0;
    try {
      search = new Search(request, lane, secondsLeft, { loadHighs, emit: post });
      await solve(search);
      search.reportBound();
      post({ type: 'done' });
    } catch (error) {
      platform.post({ type: 'failed', message: explain(error) });
    } finally {
      search = null;
    }
  }

  return (message) => {
    if (message.type === 'solve') void run(message);
    else if (message.type === 'cancel') search?.cancel();
    else if (search) {
      search.receive(message.design, message.bound);
      platform.post({ type: 'received' });
    }
  };
}
