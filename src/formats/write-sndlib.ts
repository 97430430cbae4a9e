import { group } from 'd3-array';
import type { Design, Route } from '../design/design';
import type { Problem } from '../design/problem';
import type { Link, Network } from '../network/types';
import { InputError } from './input-error';
import { metaOf } from './sndlib-meta';
import { oneLine, safeNames } from './text';
import { escapeXml } from './xml';

/** The native format has no quoting, so an id cannot hold a space, a bracket or a `#`. */
function nativeIds(items: { id: string }[]): (id: string) => string {
  return safeNames(
    items.map((item) => item.id),
    (id) => id.replace(/[\s()#\p{Cc}]/gu, '_'),
  );
}

function limitText(limit: number | undefined): string {
  return limit === undefined || limit === Infinity ? 'UNLIMITED' : String(limit);
}

function section(name: string, lines: string[]): string {
  return `\n${name} (\n${lines.map((line) => `  ${line}\n`).join('')})\n`;
}

function coordinatesType({ surface }: Network): string {
  return surface === 'world' ? 'geographical' : 'pixel';
}

/** What the format has no field for (names and the kind of coordinates) goes in comments. */
export function writeSndlibNative(network: Network): string {
  const [siteId, linkId, demandId] = [network.sites, network.links, network.demands].map(nativeIds);
  const ends = (item: { source: string; target: string }) =>
    `( ${siteId(item.source)} ${siteId(item.target)} )`;
  const sites = network.sites.map(({ id, name, x, y }) => {
    const comment = name === siteId(id) ? '' : ` # name: ${oneLine(name)}`;
    return `${siteId(id)} ( ${x} ${y} )${comment}`;
  });
  const links = network.links.map((link) => {
    const costs = [link.existingCapacity, link.existingCost, link.routingCost, link.setupCost];
    const cables = link.cables.map(({ capacity, price }) => `${limitText(capacity)} ${price}`);
    return [linkId(link.id), ends(link), ...costs, '(', ...cables, ')'].join(' ');
  });
  const demands = network.demands.map(
    (demand) =>
      `${demandId(demand.id)} ${ends(demand)} 1 ${demand.amount} ${limitText(demand.hopLimit)}`,
  );
  const meta = metaOf(network).map(([key, value]) => `${key} = ${value}`);
  return [
    '?SNDlib native format; type: network; version: 1.0\n',
    `# network ${oneLine(network.name)}\n`,
    `# coordinates: ${coordinatesType(network)}\n`,
    meta.length > 0 ? section('META', meta) : '',
    section('NODES', sites),
    section('LINKS', links),
    section('DEMANDS', demands),
    section('ADMISSIBLE_PATHS', []),
  ].join('');
}

function leaf(name: string, value: string | number): string {
  return `<${name}>${escapeXml(String(value))}</${name}>`;
}

/** `opening` is the element's name and its attributes. */
function branch(opening: string, lines: string[]): string[] {
  return [`<${opening}>`, ...lines.map((line) => ` ${line}`), `</${opening.split(' ')[0]}>`];
}

function linkXml(link: Link): string[] {
  const module = (name: string, capacity: number, cost: number) =>
    branch(name, [leaf('capacity', capacity === Infinity ? 'INF' : capacity), leaf('cost', cost)]);
  const hasExisting = link.existingCapacity > 0 || link.existingCost > 0;
  const cables = link.cables.flatMap(({ capacity, price }) => module('addModule', capacity, price));
  return branch(`link id="${escapeXml(link.id)}"`, [
    leaf('source', link.source),
    leaf('target', link.target),
    leaf('routingCost', link.routingCost),
    leaf('setupCost', link.setupCost),
    ...(hasExisting ? module('preInstalledModule', link.existingCapacity, link.existingCost) : []),
    ...(cables.length > 0 ? branch('additionalModules', cables) : []),
  ]);
}

export function writeSndlibXml(network: Network): string {
  const sites = network.sites.flatMap(({ id, x, y }) =>
    branch(`node id="${escapeXml(id)}"`, branch('coordinates', [leaf('x', x), leaf('y', y)])),
  );
  const demands = network.demands.flatMap(({ id, source, target, amount, hopLimit }) =>
    branch(`demand id="${escapeXml(id)}"`, [
      leaf('source', source),
      leaf('target', target),
      leaf('demandValue', amount),
      ...(hopLimit === undefined ? [] : [leaf('maxPathLength', hopLimit)]),
    ]),
  );
  const meta = metaOf(network).map(([key, value]) => leaf(key, value));
  const lines = branch('network xmlns="http://sndlib.zib.de/network" version="1.0"', [
    ...(meta.length > 0 ? branch('meta', meta) : []),
    ...branch('networkStructure', [
      ...branch(`nodes coordinatesType="${coordinatesType(network)}"`, sites),
      ...branch('links', network.links.flatMap(linkXml)),
    ]),
    ...branch('demands', demands),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;
}

/** Why SNDlib's solution format cannot hold the designs of a problem; null when it can. */
export function whyNotSndlibSolution({ topology }: Problem): string | null {
  return topology === 'star'
    ? "SNDlib's solution format routes demands, and a star routes each site's total to its hub."
    : null;
}

/** A design, with the ids that `writeSndlibNative` gives its network. */
export function writeSndlibSolution(network: Network, problem: Problem, design: Design): string {
  const refusal = whyNotSndlibSolution(problem);
  if (refusal !== null) throw new InputError(refusal);
  const [linkId, demandId] = [network.links, network.demands].map(nativeIds);
  const bracketed = (words: (string | number)[]) => ['(', ...words, ')'].join(' ');

  const built = new Map(
    design.links.map((link) => [link.id, [...link.cables, ...link.protectionCables]]),
  );
  const configurations = network.links.map(({ id, existingCapacity }) => {
    const existing = existingCapacity > 0 ? [{ capacity: existingCapacity, count: 1 }] : [];
    const cables = [...existing, ...(built.get(id) ?? [])];
    return `${linkId(id)} ${bracketed(cables.flatMap(({ capacity, count }) => [limitText(capacity), count]))}`;
  });

  const sources = new Map(network.demands.map(({ id, source }) => [id, source]));
  function routings(pathOf: (route: Route) => string[] | undefined): string[] {
    const routes = group(design.routes.filter(pathOf), (route) => route.demand!);
    return [...routes].flatMap(([demand, shares]) => {
      const lines = shares.map((share) => {
        const path = pathOf(share)!.map(linkId);
        return `  ${share.amount} ${bracketed(share.source === sources.get(demand) ? path : path.reverse())}`;
      });
      return [`${demandId(demand)} (`, ...lines, ')'];
    });
  }

  const backups = routings((route) => route.backup);
  const cycles = design.cycles.map(
    ({ capacity, links }) => `# spare cycle ${capacity} ${bracketed(links.map(linkId))}\n`,
  );
  return [
    '?SNDlib native format; type: solution; version: 1.0\n',
    `# solution for ${oneLine(network.name)}, cost ${design.cost}\n`,
    section('LINK-CONFIGURATIONS', configurations),
    section(
      'ROUTINGS NOS',
      routings((route) => route.path),
    ),
    backups.length > 0 ? section('ROUTINGS DEFAULT_BACKUP', backups) : '',
    ...cycles,
  ].join('');
}
