import { EMPTY_RESULT, gapOf, isCheaper } from '../design/result';
import type { Ending, Result } from '../design/result';
import type { SolverEvent } from '../solver/events';

const NO_DESIGN: Partial<Record<Ending, string>> = {
  time: 'No design was found in the time allowed. One may still exist: try a longer time limit.',
  stopped: 'The solve was stopped before it found a design.',
  exhausted: 'No design was found, but none has been ruled out.',
};

function withTrace(result: Result): Result {
  const { design, seconds } = result;
  const cost = design?.cost ?? null;
  // A bound within rounding of the cost is the cost.
  const proven = cost !== null && result.bound !== null && !isCheaper(result.bound, cost);
  const bound = proven ? cost : result.bound;
  return {
    ...result,
    bound,
    status: proven ? 'optimal' : design ? 'feasible' : 'no-design',
    trace: [...result.trace, { seconds, cost, bound }],
  };
}

/** The result after one more event from any worker; the same object if the event adds nothing. */
export function withEvent(result: Result, event: SolverEvent, seconds: number): Result {
  const now = { ...result, seconds };
  switch (event.type) {
    case 'design':
      if (!isCheaper(event.design.cost, result.design?.cost ?? Infinity)) return result;
      return withTrace({ ...now, design: event.design });
    case 'bound':
      if (event.bound <= (result.bound ?? -Infinity)) return result;
      return withTrace({ ...now, bound: event.bound });
    case 'restart':
      return withTrace({ ...EMPTY_RESULT, seconds, notes: result.notes, design: event.design });
    case 'infeasible':
      if (result.design) return result;
      return {
        ...now,
        status: 'infeasible',
        bound: null,
        obstacle: event.obstacle,
        message: event.obstacle.message,
      };
    case 'refused':
      return { ...now, message: event.message };
    case 'iteration':
      return { ...now, iterations: [...result.iterations, event.iteration] };
    case 'note':
      if (result.notes.includes(event.text)) return result;
      return { ...now, notes: [...result.notes, event.text] };
    case 'groundwork':
    case 'log':
      return result;
  }
}

/** Why the solve need not go on, if that is so. */
export function endingOf(result: Result, targetGap: number): Ending | null {
  if (result.status === 'optimal' || result.status === 'infeasible') return 'proof';
  return (gapOf(result) ?? Infinity) <= targetGap ? 'gap' : null;
}

export function ended(result: Result, ending: Ending, seconds: number): Result {
  const message = result.message ?? (result.design ? null : (NO_DESIGN[ending] ?? null));
  return { ...result, ending, seconds, message };
}
