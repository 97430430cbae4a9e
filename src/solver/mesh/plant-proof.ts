import { sum } from 'd3-array';
import type { Instance } from '../../models/instance';
import { BranchAndCut } from '../branch/branch-and-cut';
import type { PlantCuts } from '../cuts/plant-cuts';
import type { Search } from '../search';
import { unitPrices } from './first-bound';
import { LoadFitter } from './load-fitter';
import { PlantOracle } from './plant-oracle';
import { RouteFinder } from './route-finder';

/** A step of the dense simplex takes the square of the columns, so past this HiGHS is quicker. */
const MOST_COLUMNS = 320;
const MOST_COMMODITIES = 2000;

const STEPS_PER_PAUSE = 8;
const SECONDS_PER_LOG_LINE = 0.5;

function columnCount({ graph, costs }: Instance): number {
  return sum(graph.links, (link) => 1 + costs[link].catalogue.types.length);
}

/** Branch and cut on a mesh's links and cables, with demands that may split. It runs in slices. */
export class PlantProof {
  private isLogDue = () => true;

  private constructor(
    private readonly search: Search,
    private readonly tree: BranchAndCut,
  ) {}

  /** Returns null if the network is too large for this method, or some demand has no route. */
  static of(search: Search, cuts: PlantCuts): PlantProof | null {
    const { instance } = search;
    const { commodities, graph } = instance;
    if (columnCount(instance) > MOST_COLUMNS || commodities.length > MOST_COMMODITIES) return null;
    const found = new RouteFinder(instance).findEach(commodities, unitPrices(instance));
    const routes = found.flatMap(({ paths }) => paths ?? []);
    if (routes.length < commodities.length) return null;
    const oracle = new PlantOracle(search, cuts, new LoadFitter(instance, routes));
    const built = new Set(graph.links.map((link) => oracle.plant.built[link]));
    return new PlantProof(search, new BranchAndCut(oracle.mip, oracle, built));
  }

  /** Rounding can leave a finished search short of a proof. */
  get isFinished(): boolean {
    return this.tree.isFinished;
  }

  /** Its own bound, which may be below the search's. */
  bound(): number {
    return Math.min(this.tree.bound(), this.search.cost);
  }

  async run(shouldStop: () => boolean): Promise<void> {
    const { search, tree } = this;
    while (!tree.isFinished && !shouldStop()) {
      for (let step = 0; step < STEPS_PER_PAUSE && !tree.isFinished; step++) tree.step();
      if (tree.isFinished || this.isLogDue()) this.log();
      search.raiseBound(this.bound());
      await search.pause();
    }
  }

  private log(): void {
    const { search, tree } = this;
    const figure = (cost: number) => (cost < Infinity ? Number(cost.toPrecision(9)) : 'none');
    search.log(
      `Branching on links and cables: ${tree.nodeCount} nodes done, ${tree.waitingCount} open, ` +
        `bound ${figure(this.bound())}, best ${figure(search.cost)}.`,
    );
    this.isLogDue = search.after(SECONDS_PER_LOG_LINE);
  }
}
