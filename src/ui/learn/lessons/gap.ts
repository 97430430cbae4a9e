import { gapBetween } from '../../../design/result';
import { OPENING_SAMPLE } from '../../../network/samples/samples';
import { formatCount, formatPercent } from '../../controls/format';
import { money } from './figures';
import { caseOf, defineLesson } from './lesson';
import type { Look, Outcome } from './lesson';

// A mesh's proof is long enough to watch. A ring's, at this size, is over in one step.
const SETTING = OPENING_SAMPLE.build();

/** The first design and the first bound, and how far each had to move. */
function outset({ incumbents, result, design }: Outcome) {
  const cost = incumbents[0].design.cost;
  // No cost is negative, so zero is the bound until the solver has a better one.
  const bound = result.trace.find((point) => point.bound !== null)?.bound ?? 0;
  return { cost, bound, fall: cost - design.cost, rise: (result.bound ?? 0) - bound };
}

function incumbentLook(mesh: Outcome, index: number): Look {
  const { design } = mesh.incumbents[index];
  return { design, caption: `design ${index + 1}, ${money(mesh, design.cost)}` };
}

const CASES = { mesh: caseOf('Mesh', SETTING) };

export const GAP = defineLesson(CASES, {
  id: 'gap',
  title: 'Incumbent, bound and gap',
  summary: 'How a solver knows that it has finished, replayed from a real solve.',
  steps: [
    {
      title: 'The incumbent',
      text: 'We want the cheapest mesh that carries these cities’ traffic, cables included. The solver begins with a quick guess. The best design found so far is the incumbent, and the optimum can cost no more.',
      maths: [String.raw`z^* \le \overline{z}`],
      show: [{ kind: 'design', of: 'mesh', look: (read) => incumbentLook(read('mesh'), 0) }],
      finding: (read) =>
        `The first design costs ${money(read('mesh'), outset(read('mesh')).cost)}. Is that good? On its own, it cannot tell us.`,
    },
    {
      title: 'The bound and the gap',
      text: 'An easier problem, with some rules dropped, gives a bound: no design costs less. The optimum is trapped between the two, and the gap is the most that we could still save.',
      maths: [
        String.raw`\underline{z} \le z^* \le \overline{z}`,
        String.raw`\text{gap} = \frac{\overline{z} - \underline{z}}{\overline{z}}`,
      ],
      show: [{ kind: 'design', of: 'mesh', look: (read) => incumbentLook(read('mesh'), 0) }],
      finding: (read) => {
        const mesh = read('mesh');
        const { cost, bound } = outset(mesh);
        return `The first bound is ${money(mesh, bound)}. Against the first design’s ${money(mesh, cost)}, the gap is ${formatPercent(gapBetween(cost, bound), 1)}.`;
      },
    },
    {
      title: 'Which of them is wrong?',
      text: 'A wide gap may mean a poor design, or a weak bound under a good one. The solver works on both until they meet.',
      show: [{ kind: 'design', of: 'mesh', look: (read) => incumbentLook(read('mesh'), 0) }],
      prediction: {
        question: 'Which will move further?',
        choices: ['The incumbent', 'The bound'],
        answer: (read) => Number(outset(read('mesh')).rise > outset(read('mesh')).fall),
      },
    },
    {
      title: 'Watch them meet',
      text: 'Here is that solve again, slowed down. Each dot is a better design. The bound rises as whole families of designs are ruled out without being tried.',
      show: [{ kind: 'replay', of: 'mesh' }],
      finding: (read) => {
        const mesh = read('mesh');
        const { fall, rise } = outset(mesh);
        return `Over ${formatCount(mesh.incumbents.length, 'design')} the cost fell by ${money(mesh, fall)}. The bound rose by ${money(mesh, rise)}.`;
      },
    },
    {
      title: 'Finding is not proving',
      text: 'Any of these designs might have been the answer when it appeared, and only the bound could tell. “Optimal” means that the gap is zero. Stop sooner, and the gap says how much you may be leaving behind.',
      maths: [String.raw`\underline{z} = \overline{z} \;\Rightarrow\; \overline{z} = z^*`],
      show: [
        { kind: 'design', of: 'mesh' },
        { kind: 'progress', of: 'mesh' },
      ],
      finding: (read) => {
        const mesh = read('mesh');
        const { cost, bound, fall } = outset(mesh);
        return `Had we stopped at the first design, the gap would have said that up to ${money(mesh, cost - bound)} was left to save. In fact it was ${money(mesh, fall)}.`;
      },
    },
  ],
  project: {
    of: 'mesh',
    text: 'Open this network. Under Solver, set a wide target gap and solve, then solve again with none. How much did the proof save, and how much did the gap say it might?',
  },
});
