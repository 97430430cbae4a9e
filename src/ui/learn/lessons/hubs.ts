import { metricsOf } from '../../../design/analysis/metrics';
import { formatCount, formatPercent } from '../../controls/format';
import { cheapest, compared, meanRoute, money } from './figures';
import { caseOf, defineLesson } from './lesson';
import type { Outcome } from './lesson';
import { cityNetwork, SPAIN_AND_PORTUGAL } from './networks';

const SETTING = cityNetwork({
  name: 'Tree, star and bus',
  cities: SPAIN_AND_PORTUGAL,
  neighbours: 4,
  setupPerKm: 1,
  cables: [[100, 0.5]],
  meanDemand: 10,
});

const CASES = {
  tree: caseOf('Tree', SETTING, { topology: 'tree' }),
  star: caseOf('Star', SETTING, { topology: 'star' }),
  multiplexed: caseOf('Multiplexed star', SETTING, { topology: 'star', multiplexing: true }),
  bus: caseOf('Bus', SETTING, { topology: 'bus', busCables: true }),
};

const SHAPES = ['tree', 'star', 'multiplexed', 'bus'] as const;

function worstLoss(outcome: Outcome): string {
  const { worstCutLoss, traffic } = metricsOf(outcome);
  return formatPercent(worstCutLoss / traffic);
}

export const HUBS = defineLesson(CASES, {
  id: 'tree-star-bus',
  title: 'Tree, star and bus',
  summary: 'The same number of links, and different ways to pay for them.',
  steps: [
    {
      title: 'The fewest links',
      text: 'A tree switches traffic wherever it branches. A star hauls everything to a hub, on private cables or multiplexed onto shared ones. A bus is a single line from the hub.',
      maths: [String.raw`\sum_e y_e = |V| - 1`],
      show: [{ kind: 'candidates', of: 'tree' }],
      prediction: {
        question: 'Which will be cheapest here?',
        choices: SHAPES.map((key) => CASES[key].label),
        answer: (read) => cheapest(SHAPES.map(read)),
      },
    },
    {
      title: 'The bill',
      text: 'No shape wins everywhere: each trades trenches against cables and equipment. And none of them has a second path.',
      show: [{ kind: 'costs', of: [...SHAPES] }],
      finding: (read) => {
        const shapes = SHAPES.map(read);
        const best = shapes[cheapest(shapes)];
        return `Cheapest here: ${best.label}, at ${money(best)}. Its worst cut loses ${worstLoss(best)} of the traffic.`;
      },
    },
    {
      title: 'The tree',
      text: 'There is one path between any two cities, so choosing the links settles every route. A link carries all the traffic between its two sides. Each city that passes traffic on, but for the hub, buys a switch.',
      maths: [
        String.raw`x_e = d(S_e,\ V \setminus S_e)`,
        String.raw`\deg(i) \ge 2 \Rightarrow \text{a switch at } i`,
      ],
      show: [{ kind: 'design', of: 'tree' }],
      finding: (read) => {
        const tree = read('tree');
        return `It spends ${money(tree, metricsOf(tree).costs.equipment)} on ${formatCount(tree.design.equipment.length, 'switch', 'switches')}. Traffic travels ${meanRoute(tree)} on average.`;
      },
    },
    {
      title: 'The star',
      text: 'Only the hub switches, so each city sends it all its traffic t, even for a neighbour. Cities may share a trench, but sharing a cable takes a multiplexer.',
      maths: [
        String.raw`\text{private: } \textstyle\sum_i \lceil t_i / u \rceil`,
        String.raw`\text{shared: } \textstyle\lceil \sum_i t_i / u \rceil`,
      ],
      show: [
        { kind: 'design', of: 'star' },
        { kind: 'design', of: 'multiplexed' },
      ],
      finding: (read) => {
        const multiplexed = read('multiplexed');
        return `With ${formatCount(multiplexed.design.equipment.length, 'multiplexer')}, the star costs ${compared(multiplexed.design.cost, read('star').design.cost)} it does on private cables.`;
      },
    },
    {
      title: 'The bus',
      text: 'One line from the hub through every city needs no switch at all: it is a travelling salesman who does not come home. But traffic has to pass every city on its way.',
      maths: [String.raw`\deg(\text{hub}) = 1`, String.raw`\deg(i) \le 2`],
      show: [{ kind: 'design', of: 'bus' }],
      finding: (read) =>
        `Traffic travels ${meanRoute(read('bus'))} on average, against ${meanRoute(read('tree'))} on the tree.`,
    },
  ],
  project: {
    of: 'tree',
    text: 'Open this network and make switches cheaper, or move the hub. Compare solves every shape at once. What does it take to change the winner?',
  },
});
