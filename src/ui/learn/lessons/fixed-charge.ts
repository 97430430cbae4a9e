import { sum } from 'd3-array';
import { metricsOf } from '../../../design/analysis/metrics';
import { isCheaper } from '../../../design/result';
import { graphOf } from '../../../network/graph';
import { lightestForest } from '../../../network/spanning';
import { formatCount, formatPercent } from '../../controls/format';
import { compared, meanRoute, money, whichRange } from './figures';
import { caseOf, defineLesson } from './lesson';
import type { Outcome } from './lesson';
import { cityNetwork, COAST_TO_COAST } from './networks';

function withSetup(label: string, setupPerKm: number) {
  const setting = cityNetwork({
    name: 'The fixed charge',
    cities: COAST_TO_COAST,
    neighbours: 3,
    setupPerKm,
    cables: [[10, 0.1]],
    meanDemand: 10,
  });
  return caseOf(label, setting, { capacity: 'continuous' });
}

function linksBuilt({ network, design }: Outcome): string {
  return `${design.links.length} of ${formatCount(network.links.length, 'link')}`;
}

function isMinimumSpanningTree(outcome: Outcome): boolean {
  const setups = outcome.network.links.map((link) => link.setupCost);
  const least = sum(lightestForest(graphOf(outcome.network), setups), (link) => setups[link]);
  return !isCheaper(least, metricsOf(outcome).costs.setup);
}

const routeLength = (outcome: Outcome) => metricsOf(outcome).pathLength.mean;

const CASES = {
  free: withSetup('Free setup', 0),
  modest: withSetup('Modest setup', 0.08),
  dear: withSetup('Very dear setup', 50),
};

export const FIXED_CHARGE = defineLesson(CASES, {
  id: 'fixed-charge',
  title: 'The fixed charge',
  summary: 'Raise the price of digging, and shortest paths turn into a spanning tree.',
  steps: [
    {
      title: 'Two kinds of cost',
      text: 'Every pair of cities has traffic to exchange. A link costs F to set up, however little it carries, and then c for each unit of its load x. Which links should we build?',
      maths: [
        String.raw`\min \sum_e (F_e\, y_e + c_e\, x_e)`,
        String.raw`x_e \le M y_e,\quad y_e \in \{0,1\}`,
      ],
      show: [{ kind: 'candidates', of: 'free' }],
      finding: (read) => {
        const { sites, links, demands } = read('free').network;
        return `${sites.length} cities, ${formatCount(demands.length, 'demand')} and ${formatCount(links.length, 'candidate link')}, each built (y = 1) or not (y = 0).`;
      },
    },
    {
      title: 'Free setup: shortest paths',
      text: 'If setup is free, sharing a link saves nothing. Each demand k sends its amount d along its own cheapest path, and the problem falls apart into easy ones.',
      maths: [
        String.raw`F = 0:\quad \text{cost} = \sum_k d_k \cdot \operatorname{dist}_c(s_k, t_k)`,
      ],
      show: [{ kind: 'design', of: 'free' }],
      finding: (read) =>
        `The design builds ${linksBuilt(read('free'))}. Traffic travels ${meanRoute(read('free'))} on average.`,
    },
    {
      title: 'Now pay to dig',
      text: 'A link is worth its setup only if the detours that it saves would cost more. Lightly used links go first, and their traffic crowds onto the rest.',
      maths: [
        String.raw`\text{keep } e \text{ only if}\quad F_e \le \sum_k d_k \cdot \text{detour}_k(e)`,
      ],
      show: [
        { kind: 'design', of: 'free' },
        { kind: 'design', of: 'modest' },
      ],
      finding: (read) => {
        const modest = read('modest');
        return `Now it builds ${linksBuilt(modest)}. Setup takes ${money(modest, metricsOf(modest).costs.setup)}, and traffic travels ${meanRoute(modest)} on average.`;
      },
    },
    {
      title: 'Make digging ruinous',
      text: 'Let setup grow until the price of capacity hardly counts. More links will go, and traffic will have to go the long way round.',
      show: [{ kind: 'design', of: 'modest' }],
      prediction: whichRange(
        'How much further will traffic travel than on shortest paths?',
        [0.1, 0.3, 1],
        formatPercent,
        (read) => routeLength(read('dear')) / routeLength(read('free')) - 1,
      ),
    },
    {
      title: 'Dear setup: a spanning tree',
      text: 'When only setup counts, all that matters is to join the cities cheaply, and a greedy rule does that. Both extremes are easy. In between, the problem is NP-hard.',
      maths: [String.raw`F \gg c:\quad \min_{\text{trees } T}\ \sum_{e \in T} F_e`],
      show: [
        { kind: 'design', of: 'free' },
        { kind: 'design', of: 'dear' },
      ],
      finding: (read) => {
        const [free, dear] = [read('free'), read('dear')];
        const tree = isMinimumSpanningTree(dear) ? 'a' : 'not yet a';
        return `${linksBuilt(dear)} remain: ${tree} minimum spanning tree. Traffic travels ${meanRoute(dear)}, ${compared(routeLength(dear), routeLength(free))} on shortest paths.`;
      },
    },
  ],
  project: {
    of: 'modest',
    text: 'Open this network and change the setup cost of one link. How dear can it get before the design gives it up? Compare’s Sweep tries a whole range of prices.',
  },
});
