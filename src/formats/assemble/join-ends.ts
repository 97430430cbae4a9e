import { group } from 'd3-array';
import type { Point } from '../../network/geometry';
import { idMaker, pairKey } from '../../network/tools/ids';
import type { Surface } from '../../network/types';
import { checkCount, defined, note } from '../draft';
import type { Draft, DraftDemand, DraftLink, NoteLog } from '../draft';
import { describePlace, InputError } from '../input-error';
import type { Place } from '../input-error';
import { counted } from '../text';
import { checkUniqueIds, siteNear } from './join-sites';
import type { SiteDirectory } from './site-directory';

interface Joining extends NoteLog {
  directory: SiteDirectory;
  surface: Surface;
  /** No file lists the sites, so they are whatever the links and demands name. */
  infersSites: boolean;
}

function siteAt(joining: Joining, text: string, place: Place, point?: Point): string {
  const { directory, surface, infersSites } = joining;
  const named = text === '' ? undefined : directory.find(text, place);
  if (named) return named.id;
  if (text !== '' && infersSites) return directory.add({ id: text, ...point, place }).id;
  const near = point && siteNear(directory.sites, surface, point);
  if (near) return near.id;
  if (text !== '') return directory.require(text, place).id;
  return directory.add({ id: idMaker('S', directory.sites)(), ...point, place }).id;
}

function withSites<Item extends DraftLink | DraftDemand>(joining: Joining, item: Item): Item {
  const [start, stop] = ('endPoints' in item && item.endPoints) || [];
  return {
    ...item,
    source: siteAt(joining, item.source, { ...item.place, field: 'source' }, start),
    target: siteAt(joining, item.target, { ...item.place, field: 'target' }, stop),
  };
}

function withoutLoops<Item extends DraftLink | DraftDemand>(
  joining: Joining,
  noun: string,
  items: Item[],
): Item[] {
  const loops = items.filter(({ source, target }) => source === target);
  if (loops.length > 0) {
    const text = `Left out ${counted(loops.length, noun)} from a site to itself`;
    note(joining, 'left-out', `${text} (first: ${describePlace(loops[0].place)}).`);
  }
  return items.filter(({ source, target }) => source !== target);
}

/** Gives an id to each item that has none, or whose id an earlier file took. */
function withIds<Item extends { id?: string }>(prefix: 'L' | 'D', items: Item[]) {
  const stated = items.flatMap(({ id }) => (id === undefined ? [] : [{ id }]));
  const nextId = idMaker(prefix, stated);
  const taken = new Set<string>();
  return items.map((item) => {
    const id = item.id === undefined || taken.has(item.id) ? nextId() : item.id;
    taken.add(id);
    return { ...item, id };
  });
}

/** A later file updates a link that has its id and ends, or an open link that has its ends. */
export function joinLinks(joining: Joining, drafts: Draft[], open: Draft | undefined) {
  const links: DraftLink[] = [];
  let updatedCount = 0;
  for (const draft of drafts) {
    checkUniqueIds('link', draft.links);
    const earlier = group(links, pairKey);
    const resolved = draft.links.map((link) => withSites(joining, link));
    for (const link of withoutLoops(joining, 'link', resolved)) {
      const sameEnds = earlier.get(pairKey(link)) ?? [];
      const position = sameEnds.findIndex((other) =>
        link.id === undefined ? open && other.place.file === undefined : other.id === link.id,
      );
      if (position < 0) {
        checkCount('links', links.push(link), link.place);
        continue;
      }
      const [updated] = sameEnds.splice(position, 1);
      if (link.setupCost !== undefined || link.cables) updated.pricedByLength = undefined;
      Object.assign(updated, defined(link), { source: updated.source, target: updated.target });
      updatedCount++;
    }
  }
  if (updatedCount > 0) {
    const text = `${counted(updatedCount, 'link')} came more than once`;
    note(joining, 'assumed', `${text}. Where the details differ, the later file holds.`);
  }
  return withIds('L', links);
}

function demandsOf(joining: Joining, draft: Draft): DraftDemand[] {
  const { sites } = joining.directory;
  if (draft.countsSites && sites.length > 0) {
    if (sites.length !== draft.mentions.length) {
      const size = `The matrix has no labels and ${counted(draft.mentions.length, 'row')}`;
      const reason = `${size}, but the network has ${counted(sites.length, 'site')}.`;
      throw new InputError(`${reason} Name the sites in its first row and column.`, {
        file: draft.file,
      });
    }
    const idOf = (number: string) => sites[Number(number) - 1].id;
    return draft.demands.map((one) => ({
      ...one,
      source: idOf(one.source),
      target: idOf(one.target),
    }));
  }
  for (const { id, place } of draft.mentions) siteAt(joining, id, place);
  checkUniqueIds('demand', draft.demands);
  return draft.demands.map((demand) => withSites(joining, demand));
}

/** Files of demands add up. They replace the demands that came with the links, or were open. */
export function joinDemands(joining: Joining, drafts: Draft[], open: Draft | undefined) {
  const bringing = drafts.filter((draft) => draft.demands.length > 0);
  const added = bringing.filter((draft) => draft !== open);
  const trafficOnly = added.filter((draft) => draft.links.length === 0);
  const kept = [trafficOnly, added, bringing].find((some) => some.length > 0) ?? [];
  const replaced = bringing.filter((draft) => !kept.includes(draft));
  for (const { file = 'the open network', demands } of replaced) {
    const by = kept.map((draft) => draft.file).join(', ');
    const text = `The ${counted(demands.length, 'demand')} of ${file} gave way to those of ${by}.`;
    note(joining, 'left-out', text);
  }
  if (kept.length > 1) note(joining, 'assumed', `The demands of ${kept.length} files add up.`);

  const demands = kept.flatMap((draft) =>
    withoutLoops(joining, 'demand', demandsOf(joining, draft)),
  );
  checkCount('demands', demands.length, { file: kept.at(-1)?.file });
  return withIds('D', demands);
}
