import { metricsOf } from '../../../design/analysis/metrics';
import { analyseFailure } from '../../../design/analysis/failure';
import { isCheaper } from '../../../design/result';
import { formatNumber, formatPercent } from '../../controls/format';
import { busiestLink, compared, heaviestDemand, money, traffic } from './figures';
import { caseOf, defineLesson } from './lesson';
import type { Outcome } from './lesson';
import { cityNetwork, SPAIN_AND_PORTUGAL } from './networks';

const SETTING = cityNetwork({
  name: 'Rings',
  cities: SPAIN_AND_PORTUGAL,
  neighbours: 4,
  setupPerKm: 1,
  cables: [[40, 0.2]],
  meanDemand: 11,
});

function ringLength(ring: Outcome): string {
  return `${formatNumber(Math.round(metricsOf(ring).length))}\u00a0km`;
}

const CASES = {
  bare: caseOf('Unprotected ring', SETTING, { topology: 'ring' }),
  dedicated: caseOf('1+1 ring', SETTING, { topology: 'ring', protection: '1+1' }),
  healing: caseOf('Self-healing ring', SETTING, { topology: 'ring', protection: 'self-healing' }),
  shared: caseOf('Shared protection', SETTING, { topology: 'ring', protection: 'link' }),
};

export const RINGS = defineLesson(CASES, {
  id: 'rings',
  title: 'Rings that heal themselves',
  summary: 'A ring, a travelling salesman, and two fibres that run opposite ways.',
  steps: [
    {
      title: 'Two links at every city',
      text: 'A ring is the fewest links that give every pair of cities two separate paths. Each city has two links, and no group S may close a small ring of its own.',
      maths: [
        String.raw`\sum_{e \in \delta(i)} y_e = 2`,
        String.raw`\sum_{e \in \delta(S)} y_e \ge 2`,
      ],
      show: [{ kind: 'design', of: 'bare' }],
      finding: (read) => {
        const bare = read('bare');
        const { worstCutLoss, traffic: total } = metricsOf(bare);
        return `This one is ${ringLength(bare)} round. Nothing is reserved on the second path, so its worst cut loses ${formatPercent(worstCutLoss / total)} of the traffic.`;
      },
    },
    {
      title: '1+1 is a travelling salesman',
      text: 'Send every demand both ways round, and every link carries the total D, whatever the order of the cities. Each link’s cost is known beforehand, so we just need the cheapest tour.',
      maths: [String.raw`\min \sum_e \left(F_e + p_e \left\lceil D / u \right\rceil\right) y_e`],
      show: [{ kind: 'design', of: 'dedicated' }],
      finding: (read) => {
        const dedicated = read('dedicated');
        return `Every link carries ${traffic(dedicated, metricsOf(dedicated).traffic)}. The tour is ${ringLength(dedicated)} round, and costs ${compared(dedicated.design.cost, read('bare').design.cost)} the unprotected ring.`;
      },
    },
    {
      title: 'Two fibres',
      text: 'A self-healing ring sends all working traffic one way round, and its copy the other way on a second fibre. Each fibre has cables of its own.',
      show: [{ kind: 'design', of: 'dedicated' }],
      prediction: {
        question: 'What will it cost, next to this 1+1 ring?',
        choices: ['Less', 'The same', 'Up to a quarter more', 'More than that'],
        answer: (read) => {
          const [base, cost] = [read('dedicated').design.cost, read('healing').design.cost];
          if (!isCheaper(base, cost)) return isCheaper(cost, base) ? 0 : 1;
          return cost <= 1.25 * base ? 2 : 3;
        },
      },
    },
    {
      title: 'The self-healing ring',
      text: 'Each demand passes each link once, as itself or as its copy, so the two fibres together still carry D. But each fibre rounds up to whole cables on its own.',
      maths: [
        String.raw`\left\lceil \frac{w_e}{u} \right\rceil + \left\lceil \frac{D - w_e}{u} \right\rceil \ge \left\lceil \frac{D}{u} \right\rceil`,
      ],
      show: [
        { kind: 'design', of: 'healing' },
        {
          kind: 'design',
          of: 'healing',
          look: (read) => {
            const { id, name } = heaviestDemand(read('healing'));
            return { demand: id, caption: name };
          },
        },
      ],
      finding: (read) =>
        `It costs ${money(read('healing'))}, ${compared(read('healing').design.cost, read('dedicated').design.cost)} the 1+1 ring.`,
    },
    {
      title: 'Cut it',
      text: 'A cut breaks each demand or its copy, never both. The receiver notices the silence and listens to the other fibre. No message has to be sent, and no route worked out.',
      show: [
        {
          kind: 'design',
          of: 'healing',
          look: (read) => ({ cut: busiestLink(read('healing')).id }),
        },
      ],
      finding: (read) => {
        const healing = read('healing');
        const { id, name } = busiestLink(healing);
        const { saved, lost } = analyseFailure(healing, [{ kind: 'link', id }]);
        return `With ${name} cut, ${traffic(healing, saved)} switches to the second fibre, and ${lost > 0 ? traffic(healing, lost) : 'nothing'} is lost.`;
      },
    },
    {
      title: 'Share the spare instead',
      text: 'Copies are wasteful when only one link fails at a time. It is enough for every link to keep spare the largest working load on the ring.',
      maths: [String.raw`\text{capacity}_e \ge w_e + \max_{g} w_g`],
      show: [{ kind: 'costs', of: ['bare', 'shared', 'dedicated', 'healing'] }],
      finding: (read) =>
        `Shared protection costs ${compared(read('shared').design.cost, read('dedicated').design.cost)} 1+1, and also survives any one cut.`,
    },
  ],
  project: {
    of: 'healing',
    text: 'Open this network and split each demand evenly over both directions. What does each fibre carry now? Then remove candidate links until no ring exists, and read why.',
  },
});
