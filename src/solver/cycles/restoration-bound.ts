import { Mip, termsOf } from '../../models/mip';
import type { ColumnFamily, RowFamily, Term } from '../../models/mip';
import { narrowCut } from '../../network/narrow-cut';
import { withRelaxation } from '../highs/relaxation';
import type { Search } from '../search';
import { spareRates } from './first-cycles';
import { certainCables } from './working';
import type { Working } from './working';

const SPARE: ColumnFamily = {
  name: 'spare',
  latex: String.raw`s_e, t_e \ge 0`,
  sentence:
    'The spare capacity of link e, and the part of it that its certain cables do not pay for.',
};

const PAID: RowFamily = {
  name: 'paid',
  latex: String.raw`s_e - t_e \le u_e - w_e`,
  sentence: 'Spare capacity is free as far as the price of the certain cables goes.',
};

const RESTORED: RowFamily = {
  name: 'restored',
  latex: String.raw`\sum_{f \in \delta(S) \setminus e} s_f \ge \max(w_e, s_e) \quad \forall e \in \delta(S)`,
  sentence: 'The other links of a cut can take over the working load and the cycles of each.',
};

/** A shortfall of this share of the largest load is left to the LP's tolerances. */
const TRACE = 1e-5;

/** Its first columns are the spare capacities, each with its link's index. */
function cablesLp(working: Working): Mip {
  const { protectable, loads } = working;
  const { graph, costs, problem } = protectable;
  const rates = spareRates(protectable);
  const certain = certainCables(working);
  const mip = new Mip();
  for (const load of loads)
    mip.column(SPARE, '', { lower: problem.protection === 'link' ? load : 0 });
  for (const link of graph.links) {
    mip.constant += certain[link];
    if (rates[link] === 0) continue;
    const unpaid = mip.column(SPARE, '', { cost: rates[link] });
    const paidFor = costs[link].existing + certain[link] / rates[link];
    mip.atMost(
      PAID,
      '',
      [
        [link, 1],
        [unpaid, -1],
      ],
      Math.max(0, paidFor - loads[link]),
    );
  }
  return mip;
}

/** Adds rows for the cuts that are too narrow, and returns whether there were any. */
function separate(
  mip: Mip,
  { protectable: { graph }, loads }: Working,
  spare: Float64Array,
): boolean {
  const before = mip.rows.length;
  const trace = TRACE * Math.max(...loads);
  for (const link of graph.links) {
    const needed = Math.max(loads[link], spare[link]) - trace;
    const [one, other] = graph.ends[link];
    // Each way finds the narrowest cut that is nearest to its first end.
    for (const [source, target] of [
      [one, other],
      [other, one],
    ]) {
      const cut = narrowCut(graph, spare.with(link, 0), [source, target], needed);
      if (cut === null) break;
      const others: Term[] = termsOf(cut.filter((each) => each !== link));
      if (loads[link] > spare[link]) mip.atLeast(RESTORED, '', others, loads[link]);
      else mip.atLeast(RESTORED, '', [...others, [link, -1]], 0);
    }
  }
  return mip.rows.length > before;
}

/**
 * The least that cables can cost with fixed working routes, as far as it gets in the time. Cycles
 * leave a way round each link for its working load and for its own spare capacity. An LP that asks
 * only for that needs no cycles, and by Seymour's theorem on sums of circuits it is as good as the
 * LP over all cycles of link protection.
 */
export async function restorationBound(
  search: Search,
  working: Working,
  seconds: number,
): Promise<number> {
  const highs = await search.highs();
  const secondsLeft = search.budget(seconds);
  const mip = cablesLp(working);
  return withRelaxation(highs, mip, async (lp) => {
    let least = mip.constant;
    while (secondsLeft() > 0) {
      const solution = lp.solve(secondsLeft());
      if (solution === null || solution.value === Infinity) break;
      least = solution.value;
      if (!separate(mip, working, solution.values)) break;
      await search.pause();
    }
    return least;
  });
}
