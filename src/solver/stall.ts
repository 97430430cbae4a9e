import type { Search } from './search';

/** The most seconds of rest for each second of work. */
const LONGEST_REST = 4;

/** Milliseconds between looks at whether the solve is over. */
const NAP = 10;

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

/**
 * Like `improveToTheEnd`, but it rests between rounds, for longer the longer it has found nothing.
 * Cores often share their hardware, so a search that has stalled would slow a proof beside it.
 */
export async function improveWithRests(search: Search, step: Step): Promise<void> {
  let improvedAt = performance.now();
  while (!search.isOver()) {
    const [start, cost] = [performance.now(), search.cost];
    await step(() => search.isOver());
    const now = performance.now();
    if (search.cost < cost || search.best === null) improvedAt = now;
    const restPerSecond = Math.min(LONGEST_REST, (now - improvedAt) / 1000);
    const isRested = search.after((restPerSecond * (now - start)) / 1000);
    while (!isRested()) await new Promise((resolve) => setTimeout(resolve, NAP));
  }
}
