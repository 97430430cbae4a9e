import { group, sum } from 'd3-array';
import { allotDetours, guardsOf, intactGuards } from './detours';
import type { Detour } from './detours';
import { oncePerPlan, sharesOf } from './plan';
import type { Plan, Share } from './plan';

/** Cycle capacities come from an LP, so a shortfall under this fraction of a load is rounding. */
const SHORTFALL_TOLERANCE = 1e-6;

/** A failed link or site. */
export interface Cut {
  kind: 'link' | 'site';
  id: string;
}

/** What becomes of a share whose working path is cut. */
export interface Hit {
  share: Share;
  /** Switched to the backup path or to spare cycles. */
  saved: number;
  lost: number;
}

/** Amounts of traffic. */
interface Harm {
  hit: number;
  saved: number;
  lost: number;
  /** The part of `lost` that starts or ends at a failed site, which no design could save. */
  stranded: number;
}

export interface Failure extends Harm {
  /** The ids of the links that are cut, or that end at a failed site. */
  down: string[];
  hits: Hit[];
  detours: Detour[];
}

/** A plan's traffic and protection, indexed so that a cut touches only what it hits. */
export const exposureOf = oncePerPlan((plan) => {
  const shares = sharesOf(plan);
  const sharesOn = new Map(plan.design.links.map(({ id }): [string, Share[]] => [id, []]));
  for (const share of shares) {
    for (const link of new Set(share.path)) sharesOn.get(link)!.push(share);
  }
  return { shares, sharesOn, guards: guardsOf(plan), traffic: sum(shares, (it) => it.amount) };
});

function linksDown({ network }: Plan, cuts: readonly Cut[]): Set<string> {
  const linksAt = (site: string) =>
    network.links.filter((link) => link.source === site || link.target === site);
  return new Set(
    cuts.flatMap(({ kind, id }) => (kind === 'link' ? [id] : linksAt(id).map((link) => link.id))),
  );
}

function sharesOver(plan: Plan, links: string[]): Share[] {
  const { sharesOn } = exposureOf(plan);
  const shares = new Set<Share>();
  for (const link of links) for (const share of sharesOn.get(link) ?? []) shares.add(share);
  return [...shares];
}

/** Sends what it can of the hit shares round the spare cycles. */
function restoreOnCycles(plan: Plan, down: string[], hit: Share[]) {
  const { guards } = exposureOf(plan);
  const claims = down.map((link) => ({
    link,
    load: 0,
    guards: intactGuards(guards.get(link) ?? [], down),
    restoredPart: 0,
  }));
  const needs = hit.map(({ path }) => claims.filter(({ link }) => path.includes(link)));
  for (const [index, needed] of needs.entries()) {
    // A share that is lost at one cut takes no spare capacity at another.
    if (needed.some((claim) => claim.guards.length === 0)) continue;
    for (const claim of needed) claim.load += hit[index].amount;
  }

  const loaded = claims.filter(({ load }) => load > 0);
  const detours = allotDetours(loaded);
  for (const claim of loaded) {
    const carried = sum(detours, ({ link, amount }) => (link === claim.link ? amount : 0));
    const part = carried / claim.load;
    claim.restoredPart = part > 1 - SHORTFALL_TOLERANCE ? 1 : part;
  }
  const savedParts = needs.map((needed) =>
    needed.reduce((part, claim) => Math.min(part, claim.restoredPart), 1),
  );
  return { detours, savedParts };
}

function switchToBackups(down: string[], hit: Share[]) {
  const isIntact = (backup: string[]) => !down.some((link) => backup.includes(link));
  return { detours: [], savedParts: hit.map(({ backup }) => (backup && isIntact(backup) ? 1 : 0)) };
}

/**
 * What the cuts do to a design that has only its own backup paths and spare cycles to fall back
 * on. Where cut links compete for a cycle, the one cut first is served first; where a link is
 * restored in part, every share over it keeps that part.
 */
export function analyseFailure(plan: Plan, cuts: readonly Cut[]): Failure {
  const down = [...linksDown(plan, cuts)];
  const hit = sharesOver(plan, down);
  const { detours, savedParts } =
    plan.design.cycles.length > 0 ? restoreOnCycles(plan, down, hit) : switchToBackups(down, hit);

  const hits = hit.map((share, index): Hit => {
    const saved = share.amount * savedParts[index];
    return { share, saved, lost: share.amount - saved };
  });
  const failedSites = new Set(cuts.filter(({ kind }) => kind === 'site').map(({ id }) => id));
  const isStranded = ({ source, target }: Share) =>
    failedSites.has(source) || failedSites.has(target);
  return {
    down,
    hits,
    detours,
    hit: sum(hit, (share) => share.amount),
    saved: sum(hits, (each) => each.saved),
    lost: sum(hits, (each) => each.lost),
    stranded: sum(hits, (each) => (isStranded(each.share) ? each.lost : 0)),
  };
}

/** What a failure does to one demand, over all its shares. */
interface DemandHarm {
  demand: string;
  saved: number;
  lost: number;
}

/** The demands that a failure hits, those that lose most first. */
export function harmByDemand({ hits }: Failure): DemandHarm[] {
  return [...group(hits, (hit) => hit.share.demand)]
    .map(([demand, own]) => ({
      demand,
      saved: sum(own, (hit) => hit.saved),
      lost: sum(own, (hit) => hit.lost),
    }))
    .sort((one, other) => other.lost - one.lost || other.saved - one.saved);
}

type SingleFailure = Cut & Harm;

function byHarm(one: Harm, other: Harm): number {
  return other.lost - one.lost || other.hit - one.hit;
}

function harmOf(plan: Plan, cut: Cut): SingleFailure {
  const { hit, saved, lost, stranded } = analyseFailure(plan, [cut]);
  return { ...cut, hit, saved, lost, stranded };
}

/** The cut of each built link, the most harmful first. */
export const rankLinkCuts = oncePerPlan((plan) =>
  plan.design.links.map(({ id }) => harmOf(plan, { kind: 'link', id })).sort(byHarm),
);

/** The failure of each built link and of each site, the most harmful first. */
export const rankSingleFailures = oncePerPlan((plan) => {
  const sites = plan.network.sites.map(({ id }) => harmOf(plan, { kind: 'site', id }));
  return [...rankLinkCuts(plan), ...sites].sort(byHarm);
});
