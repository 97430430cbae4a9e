import type { Graph } from '../../network/graph';

const OPEN = 0;
const TAKEN = 1;
const LEFT_OUT = 2;

export interface Listing {
  /** Links that every ring must have. */
  taken: number[];
  /** Called with the links of each ring, in no order. Returning false ends the listing. */
  onRing(links: number[]): boolean;
  /** Called at each branching. Returning false ends the listing. */
  onBranch(): boolean;
}

/**
 * Lists the rings through every site of a graph. It takes or leaves out one link at a time and
 * follows what that forces. The links at a site are tried in the order of its steps.
 */
export class RingLister {
  /** One array, so that a branch is undone by one copy: links' states, then three facts per site. */
  private state: Int16Array;
  private readonly takenAt: number;
  private readonly openAt: number;
  /** For a site at an end of a run of taken links, the site at the run's other end. */
  private readonly farEndOf: number;
  private readonly takenCount: number;
  private readonly saved: Int16Array[] = [];

  constructor(private readonly graph: Graph) {
    this.takenAt = graph.ends.length;
    this.openAt = this.takenAt + graph.siteCount;
    this.farEndOf = this.openAt + graph.siteCount;
    this.takenCount = this.farEndOf + graph.siteCount;
    this.state = new Int16Array(this.takenCount + 1);
  }

  /** Returns whether it listed every ring. */
  list(listing: Listing): boolean {
    const { graph, state } = this;
    state.fill(LEFT_OUT, 0, this.takenAt).fill(0, this.takenAt);
    for (const link of graph.links) state[link] = OPEN;
    graph.steps.forEach((steps, site) => {
      state[this.openAt + site] = steps.length;
      state[this.farEndOf + site] = site;
    });
    const possible =
      listing.taken.every((link) => this.take(link)) &&
      graph.steps.every((_, site) => this.settle(site));
    return !possible || this.branch(listing, 0);
  }

  private branch(listing: Listing, depth: number): boolean {
    const { graph, state } = this;
    const saved = (this.saved[depth] ??= new Int16Array(state.length));
    while (state[this.takenCount] < graph.siteCount) {
      if (!listing.onBranch()) return false;
      const { link } = graph.steps[this.tightestSite()].find((step) => state[step.link] === OPEN)!;
      saved.set(state);
      if (this.take(link) && !this.branch(listing, depth + 1)) return false;
      state.set(saved);
      if (!this.leaveOut(link)) return true;
    }
    return listing.onRing(graph.links.filter((link) => state[link] === TAKEN));
  }

  /** The unfinished site with fewest choices. */
  private tightestSite(): number {
    const { state } = this;
    let tightest = -1;
    let fewest = Infinity;
    for (let site = 0; site < this.graph.siteCount; site++) {
      const taken = state[this.takenAt + site];
      const choices = state[this.openAt + site] * (taken === 1 ? 1 : 3);
      if (taken < 2 && choices < fewest) [tightest, fewest] = [site, choices];
    }
    return tightest;
  }

  private take(link: number): boolean {
    const { graph, state, takenAt, openAt, farEndOf } = this;
    if (state[link] !== OPEN) return state[link] === TAKEN;
    const [source, target] = graph.ends[link];
    if (state[takenAt + source] === 2 || state[takenAt + target] === 2) return false;
    const count = ++state[this.takenCount];
    const [one, other] = [state[farEndOf + source], state[farEndOf + target]];
    if (one === target && count < graph.siteCount) return false;

    state[link] = TAKEN;
    state[takenAt + source]++;
    state[takenAt + target]++;
    state[openAt + source]--;
    state[openAt + target]--;
    state[farEndOf + one] = other;
    state[farEndOf + other] = one;
    if (count < graph.siteCount - 1) {
      // A link between the two ends of the run would close a ring that misses some sites.
      const closing = graph.steps[one].filter(
        (step) => step.to === other && state[step.link] === OPEN,
      );
      for (const step of closing) this.markLeftOut(step.link);
      if (closing.length > 0 && !(this.settle(one) && this.settle(other))) return false;
    }
    return this.settle(source) && this.settle(target);
  }

  private markLeftOut(link: number): void {
    this.state[link] = LEFT_OUT;
    for (const site of this.graph.ends[link]) this.state[this.openAt + site]--;
  }

  private leaveOut(link: number): boolean {
    if (this.state[link] !== OPEN) return this.state[link] === LEFT_OUT;
    this.markLeftOut(link);
    const [source, target] = this.graph.ends[link];
    return this.settle(source) && this.settle(target);
  }

  /** A site with two links takes no more, and one with only two to choose from takes both. */
  private settle(site: number): boolean {
    const { state } = this;
    const taken = state[this.takenAt + site];
    const open = state[this.openAt + site];
    if (taken + open < 2) return false;
    if (open === 0 || (taken < 2 && taken + open > 2)) return true;
    for (const { link } of this.graph.steps[site]) {
      if (state[link] !== OPEN) continue;
      if (!(taken === 2 ? this.leaveOut(link) : this.take(link))) return false;
    }
    return true;
  }
}
