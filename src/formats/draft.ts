import type { Demand, Link, Site, Surface, Units } from '../network/types';
import { whyTooMany } from '../network/validate';
import type { Part } from '../network/validate';
import { InputError } from './input-error';
import type { Place } from './input-error';

export type DraftSite = Partial<Site> & { id: string; place: Place };

/** Its ends are ids or names, of sites that may be in another file. */
export type DraftLink = Partial<Link> & {
  source: string;
  target: string;
  /** In km on the world map. It prices a link that comes without costs. */
  length?: number;
  place: Place;
};

export type DraftDemand = Omit<Demand, 'id'> & { id?: string; place: Place };

/** What one file or sheet says, before it is joined with the others and the gaps are filled. */
export interface Draft {
  name?: string;
  description?: string;
  surface?: Surface;
  units?: Partial<Units>;
  sites: DraftSite[];
  links: DraftLink[];
  demands: DraftDemand[];
  /** The file lists its demands, so an empty list is meant and is not filled. */
  statesDemands?: boolean;
  /** What the reader assumed or left out. */
  warnings: string[];
}

export function emptyDraft(): Draft {
  return { sites: [], links: [], demands: [], warnings: [] };
}

/** Adds to a draft, and refuses a file as soon as it passes a limit. */
export function addTo<Key extends Part>(draft: Draft, part: Key, item: Draft[Key][number]): void {
  const items: Draft[Key][number][] = draft[part];
  const excess = whyTooMany(part, items.push(item));
  if (excess !== null) throw new InputError(excess, item.place);
}
