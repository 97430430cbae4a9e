import type { Topology } from '../../../design/problem';

type Dot = [x: number, y: number];

/** Each drawing is a few runs of lines, with a site at every corner. */
// prettier-ignore
const DRAWINGS: Record<Topology, Dot[][]> = {
  mesh: [[[4, 9], [18, 4], [32, 11], [27, 26], [9, 25], [4, 9], [27, 26], [18, 4], [9, 25]]],
  ring: [[[11, 4], [25, 4], [32, 15], [25, 26], [11, 26], [4, 15], [11, 4]]],
  tree: [[[4, 26], [10, 15], [18, 4], [26, 15], [32, 26]], [[10, 15], [16, 26]]],
  star: [[[5, 11], [18, 16], [31, 11]], [[18, 3], [18, 16], [10, 27]], [[18, 16], [26, 27]]],
  bus: [[[3, 21], [13, 9], [23, 21], [33, 9]]],
};

export function TopologyPicture({ topology }: { topology: Topology }) {
  const runs = DRAWINGS[topology];
  return (
    <svg viewBox="0 0 36 30" aria-hidden>
      <path d={runs.map((run) => `M${run.join('L')}`).join('')} />
      {runs.flat().map(([x, y], index) => (
        <circle key={index} cx={x} cy={y} r={2.4} />
      ))}
    </svg>
  );
}
