import type { Network } from '../../network/types';
import { toJson } from '../json';
import type { Project, Solved } from './project';

export const PROJECT_FORMAT = 'spanwright-project';

/** Raising this needs a migration in `read-project.ts` and a new fixture. */
export const PROJECT_VERSION = 1;

/** The project as the text of a file. Each distinct network is stored once. */
export function writeProject({ network, problem, settings, ...kept }: Project): string {
  const networks = [network];
  const positions = new Map([[network, 0]]);
  const texts = new Map<Network, string>();

  function textOf(one: Network): string {
    if (!texts.has(one)) texts.set(one, toJson(one));
    return texts.get(one)!;
  }

  function positionOf(one: Network): number {
    if (!positions.has(one)) {
      const equal = networks.findIndex((other) => textOf(other) === textOf(one));
      positions.set(one, equal >= 0 ? equal : networks.push(one) - 1);
    }
    return positions.get(one)!;
  }

  function stored(solved: Solved) {
    const position = positionOf(solved.network);
    const earlierNetwork = position === 0 ? undefined : position - 1;
    const { problem, settings, result } = solved;
    return { earlierNetwork, problem, settings, result };
  }

  const file = {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    network,
    problem,
    settings,
    pricing: kept.pricing,
    reliability: kept.reliability,
    results: kept.results.map(stored),
    scenarios: kept.scenarios.map((one) => ({ id: one.id, name: one.name, ...stored(one) })),
    earlierNetworks: networks.slice(1),
  };
  return `${toJson(file, 3)}\n`;
}
