import { sum } from 'd3-array';
import { metricsOf } from '../../../design/analysis/metrics';
import { cablePrice } from '../../../design/cost';
import type { BuiltLink } from '../../../design/design';
import { gapBetween } from '../../../design/result';
import { FIT_TOLERANCE } from '../../../network/cables';
import { formatCount, formatPercent } from '../../controls/format';
import { compared, money, traffic, whichRange } from './figures';
import { caseOf, defineLesson } from './lesson';
import type { Look, Outcome } from './lesson';
import { CENTRAL_EUROPE, cityNetwork } from './networks';

// With no setup to pay, buying capacity by the unit is exactly the LP relaxation.
const SETTING = cityNetwork({
  name: 'Whole cables',
  cities: CENTRAL_EUROPE,
  neighbours: 3,
  setupPerKm: 0,
  cables: [[100, 1]],
  meanDemand: 15,
});

const cableCount = (link: BuiltLink) => sum(link.cables, ({ count }) => count);
const roundedUp = (count: number) => Math.ceil(count - FIT_TOLERANCE);

function counted({ design }: Outcome, format: (count: number) => string): Look {
  return { labels: new Map(design.links.map((link) => [link.id, format(cableCount(link))])) };
}

const fractions = (relaxed: Outcome) => counted(relaxed, (count) => count.toFixed(2));

function costRoundedUp({ network, design }: Outcome): number {
  return sum(design.links, ({ id, cables }) => {
    const link = network.links.find((each) => each.id === id)!;
    return sum(cables, ({ capacity, count }) => roundedUp(count) * cablePrice(link, capacity)!);
  });
}

const CASES = {
  relaxed: caseOf('LP relaxation', SETTING, { capacity: 'continuous' }),
  whole: caseOf('Whole cables', SETTING),
};

export const WHOLE_CABLES = defineLesson(CASES, {
  id: 'whole-cables',
  title: 'Why whole cables make it hard',
  summary: 'The LP relaxation beside the integer design, and why rounding fails.',
  steps: [
    {
      title: 'Capacity comes in lumps',
      text: 'Forget setup: the ducts are already there. But capacity comes in cables of size u at price p, and a link’s load x must fit in a whole number n of them.',
      maths: [
        String.raw`\min \sum_e p_e\, n_e`,
        String.raw`x_e \le u\, n_e,\quad n_e \in \{0, 1, 2, \dots\}`,
      ],
      show: [{ kind: 'candidates', of: 'whole' }],
      finding: (read) => {
        const relaxed = read('relaxed');
        const { links, demands } = relaxed.network;
        return `A cable holds ${traffic(relaxed, links[0].cables[0].capacity)}. The average demand is ${traffic(relaxed, metricsOf(relaxed).traffic / demands.length)}.`;
      },
    },
    {
      title: 'Suppose we could buy fractions',
      text: 'Drop the word “whole” and a linear program remains, solved in a blink. Every real design is still allowed, so none can cost less than this relaxation.',
      maths: [String.raw`n_e = x_e / u`, String.raw`z_{\text{LP}} \le z^*`],
      show: [{ kind: 'design', of: 'relaxed', look: (read) => fractions(read('relaxed')) }],
      finding: (read) => {
        const relaxed = read('relaxed');
        const slivers = relaxed.design.links.filter((link) => cableCount(link) < 0.5);
        return `It costs ${money(relaxed)}. The labels count cables: ${slivers.length} of its ${formatCount(relaxed.design.links.length, 'link')} buy less than half of one.`;
      },
    },
    {
      title: 'Why not just round up?',
      text: 'Keep the relaxation’s routes, and round each link up to whole cables. Everything still fits, so this is a design that we could build.',
      maths: [String.raw`n_e = \lceil x_e / u \rceil`],
      show: [
        {
          kind: 'design',
          of: 'relaxed',
          look: (read) => ({
            ...counted(read('relaxed'), (count) => String(roundedUp(count))),
            caption: `rounded up, ${money(read('relaxed'), costRoundedUp(read('relaxed')))}`,
          }),
        },
      ],
      prediction: whichRange(
        'How much dearer is it than the best design?',
        [0.05, 0.25, 0.75],
        formatPercent,
        (read) => costRoundedUp(read('relaxed')) / read('whole').design.cost - 1,
      ),
    },
    {
      title: 'A different network altogether',
      text: 'The spare room in a cable is free, so traffic makes detours to fill it. Every route now depends on every other, and that is what makes the problem hard.',
      maths: [String.raw`z_{\text{LP}} \le z^* \le z_{\text{rounded}}`],
      show: [
        { kind: 'design', of: 'relaxed', look: (read) => fractions(read('relaxed')) },
        { kind: 'design', of: 'whole', look: (read) => counted(read('whole'), String) },
      ],
      finding: (read) => {
        const [relaxed, whole] = [read('relaxed'), read('whole')];
        const rounded = costRoundedUp(relaxed);
        return `Whole cables on ${formatCount(whole.design.links.length, 'link')} cost ${money(whole)}. Rounding up costs ${money(relaxed, rounded)}, ${compared(rounded, whole.design.cost)} that.`;
      },
    },
    {
      title: 'The integrality gap',
      text: 'To prove a design best, the solver must lift the relaxation up to it. It adds inequalities that only fractions break: the cables leaving any set of cities S must hold its traffic, rounded up.',
      maths: [String.raw`\sum_{e \in \delta(S)} n_e \ge \left\lceil \frac{d(S)}{u} \right\rceil`],
      show: [{ kind: 'costs', of: ['relaxed', 'whole'] }],
      finding: (read) => {
        const [relaxed, whole] = [read('relaxed'), read('whole')];
        return `The relaxation lies ${formatPercent(gapBetween(whole.design.cost, relaxed.design.cost))} below the design. Such cuts, and branching, have to cover that distance.`;
      },
    },
  ],
  project: {
    of: 'whole',
    text: 'Open this network and multiply its traffic by ten. Solve it with whole cables, then with capacity by the unit. What has become of the integrality gap, and why?',
  },
});
