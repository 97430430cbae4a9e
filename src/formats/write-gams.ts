import { range } from 'd3-array';
import type { Network } from '../network/types';
import { oneLine, safeNames } from './text';

/** GAMS allows 63 characters; the rest is room to tell clashing labels apart. */
const LONGEST_LABEL = 50;
const LONGEST_TEXT = 200;

function labelsOf(items: { id: string }[]): (id: string) => string {
  const clean = (id: string) => id.replace(/[^\w.+-]/g, '_').slice(0, LONGEST_LABEL);
  const nameOf = safeNames(
    items.map((item) => item.id),
    clean,
  );
  return (id) => `'${nameOf(id)}'`;
}

/** GAMS text has no escapes, and a pair of percent signs would be replaced as a variable. */
function explanation(text: string): string {
  return `"${oneLine(text).replace(/["%]/g, '_').slice(0, LONGEST_TEXT)}"`;
}

function statement(heading: string, text: string, entries: string[]): string {
  return `${heading} ${explanation(text)} /\n${entries.map((entry) => `  ${entry}\n`).join('')}/;\n`;
}

/** A parameter is 0 wherever it is not listed. */
function parameter(
  heading: string,
  text: string,
  values: [label: string, value: number][],
): string {
  const entries = values
    .filter(([, value]) => value !== 0)
    .map(([label, value]) => `${label} ${value === Infinity ? 'INF' : value}`);
  return statement(`Parameter ${heading}`, text, entries);
}

/** Sets and parameters to `$include` in a GAMS model of one's own. */
export function writeGams({ name, surface, sites, links, demands }: Network): string {
  const [site, link, demand] = [sites, links, demands].map(labelsOf);
  const cable = (index: number) => `'c${index + 1}'`;
  const typeCount = Math.max(0, ...links.map((one) => one.cables.length));
  const ends = (one: { source: string; target: string }) =>
    `${site(one.source)}.${site(one.target)}`;
  const ofSites = (key: 'x' | 'y') =>
    sites.map((one): [string, number] => [site(one.id), one[key]]);
  const ofLinks = (key: 'setupCost' | 'routingCost' | 'existingCapacity' | 'existingCost') =>
    links.map((one): [string, number] => [link(one.id), one[key]]);
  const ofCables = (key: 'capacity' | 'price') =>
    links.flatMap(({ id, cables }) =>
      cables.map((type, index): [string, number] => [`${link(id)}.${cable(index)}`, type[key]]),
    );
  const ofDemands = (key: 'amount' | 'hopLimit') =>
    demands.map((one): [string, number] => [demand(one.id), one[key] ?? Infinity]);

  return [
    `* The network ${explanation(name)}\n$onEmpty\n$offDigit\n`,
    statement(
      'Set site',
      'sites',
      sites.map((one) => `${site(one.id)} ${explanation(one.name)}`),
    ),
    statement(
      'Set link',
      'candidate links',
      links.map((one) => link(one.id)),
    ),
    statement(
      'Set demand',
      'demands',
      demands.map((one) => demand(one.id)),
    ),
    statement('Set cable', "a link's cable types", range(typeCount).map(cable)),
    statement(
      'Set linkEnds(link,site,site)',
      'the two ends',
      links.map((one) => `${link(one.id)}.${ends(one)}`),
    ),
    statement(
      'Set demandEnds(demand,site,site)',
      'source and target',
      demands.map((one) => `${demand(one.id)}.${ends(one)}`),
    ),
    parameter('siteX(site)', surface === 'world' ? 'longitude' : 'x', ofSites('x')),
    parameter('siteY(site)', surface === 'world' ? 'latitude' : 'y', ofSites('y')),
    parameter('setupCost(link)', 'paid if the link is built', ofLinks('setupCost')),
    parameter('routingCost(link)', 'per unit carried', ofLinks('routingCost')),
    parameter('existingCapacity(link)', 'already in place', ofLinks('existingCapacity')),
    parameter('existingCost(link)', 'of the existing capacity', ofLinks('existingCost')),
    parameter('cableCapacity(link,cable)', '0 where the link lacks the type', ofCables('capacity')),
    parameter('cablePrice(link,cable)', 'per cable', ofCables('price')),
    parameter('amount(demand)', 'traffic', ofDemands('amount')),
    parameter('hopLimit(demand)', 'most links on a working path', ofDemands('hopLimit')),
  ].join('\n');
}
