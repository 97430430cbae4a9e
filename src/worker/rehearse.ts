import type { Highs } from 'highs';

const KNAPSACK = `Maximize
 worth: 3 a + 5 b + 8 c
Subject To
 weight: 2 a + 3 b + 5 c <= 17.5
 bulk: 7 a + 4 b + 3 c <= 23
General
 a b c
End`;

/** WebAssembly is compiled a function at a time on first use, which a tiny MIP gets over with. */
export function rehearse(highs: Highs): void {
  highs.solve(KNAPSACK, { output_flag: false });
}
