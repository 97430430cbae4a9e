import { FIT_TOLERANCE } from '../../network/cables';
import type { Link } from '../../network/types';
import type { Cycle } from '../design';
import type { Plan } from './plan';

/** How one cycle stands in for a link: by the rest of the cycle or, for a chord, by both halves. */
export interface Guard {
  cycle: Cycle;
  /** Each is link ids from the guarded link's source to its target. */
  ways: string[][];
}

/** Traffic that goes round a cut link on a spare cycle. */
export interface Detour {
  /** The cut link's id. */
  link: string;
  /** Link ids from the cut link's source to its target. */
  path: string[];
  amount: number;
}

/** The site at which each link of a cycle starts. */
export function sitesRound(links: Link[]): string[] {
  const [first, second] = links;
  const leadsOn = second.source === first.target || second.target === first.target;
  let site = leadsOn ? first.source : first.target;
  return links.map((link) => {
    const start = site;
    site = link.source === site ? link.target : link.source;
    return start;
  });
}

/** The links from one position on a cycle to another, going forward. */
function arc({ links }: Cycle, from: number, to: number): string[] {
  return from < to ? links.slice(from, to) : [...links.slice(from), ...links.slice(0, to)];
}

/** By link id, the cycles that protect it. */
export function guardsOf({ network, problem, design }: Plan): Map<string, Guard[]> {
  const linkById = new Map(network.links.map((link) => [link.id, link]));
  const guards = new Map(design.links.map(({ id }): [string, Guard[]] => [id, []]));
  for (const cycle of design.cycles) {
    const sites = sitesRound(cycle.links.map((id) => linkById.get(id)!));
    const position = new Map(sites.map((site, index) => [site, index]));
    for (const id of problem.protection === 'p-cycle' ? guards.keys() : cycle.links) {
      const from = position.get(linkById.get(id)!.source);
      const to = position.get(linkById.get(id)!.target);
      if (from === undefined || to === undefined) continue;
      const ways = [arc(cycle, from, to), arc(cycle, to, from).reverse()];
      guards.get(id)!.push({ cycle, ways: ways.filter((way) => !way.includes(id)) });
    }
  }
  return guards;
}

/** The guards of a link, with only the ways that no failure has broken. */
export function intactGuards(guards: Guard[], down: ReadonlySet<string>): Guard[] {
  return guards
    .map(({ cycle, ways }) => ({
      cycle,
      ways: ways.filter((way) => !way.some((link) => down.has(link))),
    }))
    .filter(({ ways }) => ways.length > 0);
}

/** What a cut link asks of the spare cycles. */
export interface Claim {
  link: string;
  load: number;
  guards: Guard[];
}

/**
 * Shares out the spare cycles. Claims are served in order, and each draws first on the cycles that
 * no other can use. Detours that overlap on a cycle share its capacity.
 */
export function allotDetours(claims: Claim[]): Detour[] {
  const claimants = new Map<Cycle, number>();
  for (const { cycle } of claims.flatMap((claim) => claim.guards)) {
    claimants.set(cycle, (claimants.get(cycle) ?? 0) + 1);
  }
  const taken: (Detour & { cycle: Cycle })[] = [];

  function room(cycle: Cycle, way: string[]): number {
    const rivals = taken.filter((detour) => detour.cycle === cycle);
    if (rivals.length === 0) return cycle.capacity;
    const usedOn = (link: string) =>
      rivals.reduce((used, { path, amount }) => used + (path.includes(link) ? amount : 0), 0);
    return Math.max(0, cycle.capacity - Math.max(...way.map(usedOn)));
  }

  for (const { link, load, guards } of claims) {
    let waiting = load;
    const leastWantedFirst = guards.toSorted(
      (one, other) => claimants.get(one.cycle)! - claimants.get(other.cycle)!,
    );
    for (const { cycle, ways } of leastWantedFirst) {
      if (waiting <= load * FIT_TOLERANCE) break;
      const rooms = ways.map((way) => room(cycle, way));
      const totalRoom = rooms.reduce((total, each) => total + each, 0);
      const carried = Math.min(waiting, totalRoom);
      for (const [index, path] of ways.entries()) {
        if (rooms[index] <= cycle.capacity * FIT_TOLERANCE) continue;
        taken.push({ link, path, amount: (carried * rooms[index]) / totalRoom, cycle });
      }
      waiting -= carried;
    }
  }
  return taken.map(({ link, path, amount }) => ({ link, path, amount }));
}
