import type { Instance } from '../../models/instance';
import type { Flow } from '../../models/plan';
import { pick, shuffled } from '../../network/random';
import type { Random } from '../../network/random';
import type { Layout, Tariff } from './layout';
import { RouteFinder } from './route-finder';

/** A share of a commodity that is waiting for a route. */
export type Unrouted = Pick<Flow, 'commodity' | 'share'>;

/** Beyond this many flows, a move routes them together at one set of prices. */
const MOST_ROUTED_SINGLY = 150;

/** A change to try: flows to take up, and the links to shun or favour when laying them again. */
interface Move {
  lifted: Flow[];
  /** This link may carry no more than `ceiling`. */
  capped: number;
  ceiling: number;
  /** This link counts as built already. */
  opened: number;
}

const PLAIN = { capped: -1, ceiling: 0, opened: -1 };

/** Improves a mesh by taking up the flows around a link and laying them again where it is cheapest. */
export class Rerouter {
  private readonly finder: RouteFinder;
  private readonly weights: Float64Array;
  private readonly rates: number[];

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
  ) {
    this.finder = new RouteFinder(instance);
    this.weights = new Float64Array(instance.costs.length);
    this.rates = instance.costs.map((cost) => cost.rate(instance.totalTraffic));
  }

  /** Adds each share by its cheapest route, and returns the new flows. It stops if one has none. */
  lay(layout: Layout, shares: Unrouted[], tariff: Tariff, move: Omit<Move, 'lifted'> = PLAIN) {
    const { commodities } = this.instance;
    const together = shares.length > MOST_ROUTED_SINGLY;
    const batchSize = together ? Math.ceil(shares.length / 12) : 1;
    const ordered = together
      ? shares.toSorted((one, other) => one.commodity - other.commodity)
      : shares;
    const laid: Flow[] = [];
    for (let start = 0; start < ordered.length; start += batchSize) {
      const batch = ordered.slice(start, start + batchSize);
      const members = batch.map(({ commodity }) => commodities[commodity]);
      const amount = batch.reduce(
        (total, { share }, index) => total + share * members[index].amount,
        0,
      );
      this.priceLinks(layout, amount / Math.sqrt(batch.length), tariff, move);
      const routes = together
        ? this.finder.findEach(members, this.weights)
        : [this.finder.find(members[0], this.weights)];
      for (const [index, { paths }] of routes.entries()) {
        if (paths === null) return laid;
        laid.push({ commodity: batch[index].commodity, share: batch[index].share, ...paths });
        layout.add(laid[laid.length - 1]);
      }
    }
    return laid;
  }

  /**
   * Tries one move and keeps it if the layout then costs less than `limit`. Returns the new cost, or
   * null if the move was undone. Shedding a cable means something only under the exact tariff.
   */
  tryMove(layout: Layout, tariff: Tariff, limit: number, shedShare: number): number | null {
    const move = this.random() < shedShare ? this.shedCable(layout) : this.changeLinks(layout);
    if (move.lifted.length === 0) return null;
    layout.remove(move.lifted);
    const laid = this.lay(layout, move.lifted, tariff, move);
    const cost = laid.length === move.lifted.length ? layout.cost(tariff) : Infinity;
    if (cost < limit) return cost;
    layout.remove(laid);
    for (const flow of move.lifted) layout.add(flow);
    return null;
  }

  /** What carrying `amount` more would add on each link. */
  private priceLinks(layout: Layout, amount: number, tariff: Tariff, move: Omit<Move, 'lifted'>) {
    const { loads } = layout;
    for (const link of this.instance.graph.links) {
      // Spare capacity is free, but a detour that uses it up is not free to the flows that follow.
      const linear = this.rates[link] * amount;
      const added = tariff(link, loads[link] + amount) - tariff(link, loads[link]);
      const opening = layout.isBuilt(link) ? 0 : layout.openingCost(link);
      const favoured = link === move.opened && !layout.isBuilt(link);
      this.weights[link] = favoured ? linear : opening + 0.8 * Math.max(0, added) + 0.2 * linear;
    }
    if (move.capped >= 0 && loads[move.capped] + amount > move.ceiling) {
      this.weights[move.capped] = Infinity;
    }
  }

  private shedCable(layout: Layout): Move {
    const link = pick(this.random, this.instance.graph.links);
    const ceiling = this.instance.costs[link].capacityBelow(layout.loads[link]);
    const lifted: Flow[] = [];
    let load = layout.loads[link];
    for (const flow of shuffled(this.random, layout.flowsOn(link))) {
      if (load <= ceiling && this.random() < 0.4) break;
      lifted.push(flow);
      load -= layout.amountOf(flow);
    }
    return { lifted, capped: link, ceiling, opened: -1 };
  }

  /** Closes a link, opens one, or swaps one for a neighbour. */
  private changeLinks(layout: Layout): Move {
    const { graph } = this.instance;
    const { random } = this;
    const link = pick(random, graph.links);
    if (layout.isBuilt(link)) {
      const lifted = shuffled(random, layout.flowsOn(link));
      return { ...PLAIN, lifted, capped: random() < 0.8 ? link : -1 };
    }
    const builtAt = graph.ends[link].map((site) =>
      graph.steps[site].map((step) => step.link).filter((other) => layout.isBuilt(other)),
    );
    const neighbours = builtAt.flat();
    const closed = neighbours.length > 0 && random() < 0.6 ? pick(random, neighbours) : -1;
    const uses = ({ path, backup }: Flow, links: number[]) =>
      links.some((other) => path.includes(other) || backup?.includes(other));
    const affected = layout.flows.filter(
      (flow) => uses(flow, [closed]) || builtAt.every((links) => uses(flow, links)),
    );
    return { lifted: shuffled(random, affected), capped: closed, ceiling: 0, opened: link };
  }
}
