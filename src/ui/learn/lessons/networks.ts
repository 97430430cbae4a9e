import { EUROPE, IBERIA, UNITED_STATES } from '../../../network/samples/cities';
import type { City } from '../../../network/samples/cities';
import { candidatePairs } from '../../../network/tools/candidates';
import { addLinks, emptyNetwork } from '../../../network/tools/edits';
import type { Pricing } from '../../../network/tools/pricing';
import { withTraffic } from '../../../network/tools/traffic';
import type { Network } from '../../../network/types';

function named(cities: City[], names: string): City[] {
  return cities.filter(([name]) => names.split(', ').includes(name));
}

export const SPAIN_AND_PORTUGAL = named(
  IBERIA,
  'Madrid, Barcelona, Valencia, Seville, Zaragoza, Bilbao, A Coruña, Lisbon, Málaga',
);

export const CENTRAL_EUROPE = named(
  EUROPE,
  'Paris, Lyon, Milan, Berlin, Amsterdam, Frankfurt, Vienna',
);

export const COAST_TO_COAST = named(
  UNITED_STATES,
  'Seattle, Los Angeles, Denver, Houston, Chicago, Atlanta, Miami, New York',
);

interface Recipe {
  name: string;
  cities: City[];
  /** Each city has a candidate link to this many of its nearest. */
  neighbours: number;
  setupPerKm: number;
  cables: [capacity: number, pricePerKm: number][];
  meanDemand: number;
}

/** Real cities with gravity traffic, and prices in proportion to length. */
export function cityNetwork(recipe: Recipe): { network: Network; pricing: Pricing } {
  const { name, cities, neighbours, setupPerKm, cables, meanDemand } = recipe;
  const pricing: Pricing = {
    setup: { fixed: 0, perLength: setupPerKm },
    cables: cables.map(([capacity, perLength]) => ({ name: '', capacity, fixed: 0, perLength })),
  };
  const sitesOnly: Network = {
    ...emptyNetwork('world'),
    name,
    description: 'Real cities (GeoNames). The links, traffic and prices are synthetic.',
    sites: cities.map(([city, x, y, population]) => ({ id: city, name: city, x, y, population })),
  };
  const pairs = candidatePairs(sitesOnly, { kind: 'nearest', count: neighbours });
  const linked = addLinks(sitesOnly, pairs, pricing);
  return { network: withTraffic(linked, { kind: 'gravity', mean: meanDemand }), pricing };
}
