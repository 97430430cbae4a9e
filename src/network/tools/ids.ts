/** Hands out `L1`, `L2`, … above every such id that the items already have. */
export function idMaker(prefix: 'S' | 'L' | 'D', items: readonly { id: string }[]): () => string {
  const numbered = new RegExp(`^${prefix}(\\d{1,12})$`);
  let last = 0;
  for (const { id } of items) last = Math.max(last, Number(numbered.exec(id)?.[1] ?? 0));
  return () => `${prefix}${++last}`;
}

/** Two site ids. */
export interface Pair {
  source: string;
  target: string;
}

/** The same for both directions of a pair. */
export function pairKey({ source, target }: Pair): string {
  return JSON.stringify(source < target ? [source, target] : [target, source]);
}

/** Every two items once, in the order of the list. */
export function allPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((one, index) =>
    items.slice(index + 1).map((other): [Item, Item] => [one, other]),
  );
}
