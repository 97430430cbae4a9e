import type { Design } from '../design/design';
import type { Problem, SolveSettings } from '../design/problem';
import type { CycleIteration, Obstacle } from '../design/result';
import type { Flow } from '../models/plan';
import type { Network } from '../network/types';

export interface SolveRequest {
  network: Network;
  problem: Problem;
  settings: SolveSettings;
  /** An earlier design to start from. It may be for a network that has been edited since. */
  start?: Design;
}

/** A worker's place among those on one solve. Lane 0 proves; the others search. */
export interface Lane {
  index: number;
  count: number;
}

export type SolverEvent =
  /** A verified design, cheaper than any this worker knew. */
  | { type: 'design'; design: Design }
  /** Valid for the whole problem. */
  | { type: 'bound'; bound: number }
  | { type: 'infeasible'; obstacle: Obstacle }
  /** The formulation cannot take this problem, for example because its model would not fit. */
  | { type: 'refused'; message: string }
  /** The working routes to protect have changed, so this design replaces all designs and bounds. */
  | { type: 'restart'; design: Design | null; flows: Flow[] }
  /** A design or bound for a problem that comes first, which only the other workers need. */
  | { type: 'groundwork'; design?: Design; bound?: number }
  | { type: 'iteration'; iteration: CycleIteration }
  | { type: 'note'; text: string }
  | { type: 'log'; text: string };

/** The most workers that can help. A textbook model is one run of HiGHS. */
export function usefulLanes({ settings }: SolveRequest): number {
  return settings.formulation === 'tuned' ? Infinity : 1;
}
