import type { Point } from '../network/geometry';
import type { Demand, Link, Site, Surface, Units } from '../network/types';
import { whyTooMany } from '../network/validate';
import type { Part } from '../network/validate';
import type { Note } from './import';
import { InputError } from './input-error';
import type { Place } from './input-error';

export type DraftSite = Partial<Site> & { id: string; place: Place };

export interface DraftCable {
  capacity: number;
  price?: number;
}

/** Its ends are ids or names, of sites that may be in another file. */
export interface DraftLink extends Partial<Omit<Link, 'cables'>> {
  source: string;
  target: string;
  cables?: DraftCable[];
  /** Where a drawn line starts and stops. They find the ends that no id or name does. */
  endPoints?: [Point, Point];
  /** In km on the world map. It prices a link that comes without costs. */
  length?: number;
  place: Place;
}

export type DraftDemand = Omit<Demand, 'id'> & { id?: string; place: Place };

/** Anything that gathers notes for the report. */
export interface NoteLog {
  notes: Note[];
}

/** What one file says, before it is joined with the others and the gaps are filled. */
export interface Draft {
  file?: string;
  name?: string;
  description?: string;
  surface?: Surface;
  units: Partial<Units>;
  sites: DraftSite[];
  links: DraftLink[];
  demands: DraftDemand[];
  /** The sites along a matrix's edges, even those with no traffic. */
  mentions: DraftSite[];
  /** A matrix has no labels, so “1” is the network's first site, and so on. */
  countsSites?: boolean;
  /** The file lists its demands, so an empty list is meant and is not filled. */
  statesDemands?: boolean;
  notes: Note[];
}

export function emptyDraft(file?: string): Draft {
  return { file, units: {}, sites: [], links: [], demands: [], mentions: [], notes: [] };
}

export function note(log: NoteLog, kind: Note['kind'], text: string): void {
  log.notes.push({ kind, text });
}

/** Refuses a file as soon as it passes a limit. */
export function checkCount(part: Part, count: number, place: Place): void {
  const excess = whyTooMany(part, count);
  if (excess !== null) throw new InputError(excess, place);
}

export function addTo<Key extends Part>(draft: Draft, part: Key, item: Draft[Key][number]): void {
  const items: Draft[Key][number][] = draft[part];
  checkCount(part, items.push(item), item.place);
}

/** The same fields, without those that are undefined. */
export function defined<Fields extends object>(fields: Fields): Fields {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Fields;
}
