/** Cables of one type on a link. The count is whole unless capacity is continuous. */
export interface CableCount {
  capacity: number;
  count: number;
}

export interface BuiltLink {
  id: string;
  cables: CableCount[];
  /** The second fibre of a self-healing ring; empty otherwise. */
  protectionCables: CableCount[];
}

/** One share of a demand; on a star, all of a site's traffic on its way to the hub. */
export interface Route {
  /** The demand's id. A star's routes have none. */
  demand?: string;
  source: string;
  target: string;
  amount: number;
  /** Link ids from source to target. */
  path: string[];
  /** For 1+1 and self-healing, the copy's link ids, also from source to target. */
  backup?: string[];
}

/** A route without keys for what it lacks. Spreading them in would take several times as long. */
export function routeOf(
  demand: string | undefined,
  source: string,
  target: string,
  amount: number,
  path: string[],
  backup: string[] | undefined,
): Route {
  if (demand === undefined) return { source, target, amount, path, ...(backup && { backup }) };
  return backup
    ? { demand, source, target, amount, path, backup }
    : { demand, source, target, amount, path };
}

/** Spare capacity on a simple cycle. The link ids are in order round it. */
export interface Cycle {
  links: string[];
  capacity: number;
}

/** What every method produces and the verifier checks. All ids are the network's own. */
export interface Design {
  cost: number;
  /** On a ring, in order round it; on a self-healing ring, the way working traffic runs. */
  links: BuiltLink[];
  routes: Route[];
  cycles: Cycle[];
  hub: string | null;
  /** The sites that pay for a switch or a multiplexer. */
  equipment: string[];
}
