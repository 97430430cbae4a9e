import { checkCount, defined } from '../draft';
import type { DraftSite } from '../draft';
import { InputError, listed, quote } from '../input-error';
import type { Place } from '../input-error';
import { didYouMean } from '../suggest';

/** The same for texts that differ only in case, spacing or the way a number is written. */
function folded(text: string): string {
  const plain = text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
  return /^\d{1,15}(\.0+)?$/.test(plain) ? String(Number(plain)) : plain;
}

function enter(index: Map<string, Set<DraftSite>>, key: string, site: DraftSite): void {
  index.set(key, (index.get(key) ?? new Set<DraftSite>()).add(site));
}

/** The sites known so far, found by id, else by name, else by either in another spelling. */
export class SiteDirectory {
  readonly sites: DraftSite[] = [];
  private readonly byId = new Map<string, DraftSite>();
  private readonly byName = new Map<string, Set<DraftSite>>();
  private readonly byFolded = new Map<string, Set<DraftSite>>();

  private index(site: DraftSite, { id, name }: DraftSite): void {
    this.byId.set(id, site);
    enter(this.byFolded, folded(id), site);
    if (name === undefined) return;
    enter(this.byName, name, site);
    enter(this.byFolded, folded(name), site);
  }

  add(added: DraftSite): DraftSite {
    const site = defined(added);
    checkCount('sites', this.sites.push(site), site.place);
    this.index(site, site);
    return site;
  }

  /** Takes what a later file says of a site. The site keeps its id, and answers to the other too. */
  update(site: DraftSite, news: DraftSite): void {
    if (news.x !== undefined) delete site.positionGuessed;
    Object.assign(site, defined(news), { id: site.id });
    this.index(site, news);
  }

  candidates(text: string): DraftSite[] {
    const site = this.byId.get(text);
    return site ? [site] : [...(this.byName.get(text) ?? this.byFolded.get(folded(text)) ?? [])];
  }

  find(text: string, place: Place): DraftSite | undefined {
    const found = this.candidates(text);
    if (found.length <= 1) return found[0];
    const ids = listed(found.map((site) => site.id));
    throw new InputError(`Several sites are called ${quote(text)}. Use an id: ${ids}.`, place);
  }

  require(text: string, place: Place): DraftSite {
    const site = this.find(text, place);
    if (site) return site;
    const suggestion = didYouMean(text, [...this.byId.keys(), ...this.byName.keys()]);
    throw new InputError(`There is no site ${quote(text)}.${suggestion}`, place);
  }
}
