import type { Search } from './search';

/** One round of a heuristic. It returns early once `shouldStop` holds. */
export type Step = (shouldStop: () => boolean) => Promise<void>;

/**
 * Runs a heuristic until it has gone without a better design for `patience` seconds, and for as
 * long again as it took to find the last; or until `longest` seconds have passed.
 */
export async function improveUntilStalled(
  search: Search,
  step: Step,
  patience: number,
  longest: number,
): Promise<void> {
  const timeIsUp = search.after(longest);
  const start = performance.now();
  let cost = search.cost;
  let improvedAt = start;

  function shouldStop(): boolean {
    const now = performance.now();
    if (search.cost < cost) [cost, improvedAt] = [search.cost, now];
    return now - improvedAt > Math.max(patience * 1000, improvedAt - start) || timeIsUp();
  }

  while (!shouldStop()) await step(shouldStop);
}

export async function improveToTheEnd(search: Search, step: Step): Promise<void> {
  while (!search.isOver()) await step(() => search.isOver());
}
