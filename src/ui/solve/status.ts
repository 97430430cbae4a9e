import { problemLabel } from '../../design/applicability';
import { gapOf } from '../../design/result';
import type { Ending, Result } from '../../design/result';
import type { Solved } from '../../formats/project/project';
import type { Tone } from '../../store/notices';
import { formatCost, formatPercent } from '../controls/format';

interface StatusWords {
  label: string;
  tone: Tone;
}

const UNPROVEN: Partial<Record<Ending, StatusWords>> = {
  gap: { label: 'Within the target gap', tone: 'good' },
  time: { label: 'Time limit reached', tone: 'warning' },
  stopped: { label: 'Stopped', tone: 'warning' },
  refused: { label: 'Not solved', tone: 'warning' },
  fault: { label: 'Interrupted', tone: 'error' },
};

export function statusOf({ status, ending, design }: Result): StatusWords {
  if (ending === null) return { label: 'Solving…', tone: 'info' };
  if (status === 'optimal') return { label: 'Proven optimal', tone: 'good' };
  if (status === 'infeasible') return { label: 'No design exists', tone: 'error' };
  return UNPROVEN[ending] ?? { label: design ? 'Best found' : 'No design found', tone: 'warning' };
}

export function formatGap(result: Result): string {
  const gap = gapOf(result);
  return formatPercent(gap, gap === 0 ? 0 : 2);
}

/** One line for a screen reader, at the start and at the end of a solve. */
export function announcementOf({ network, problem, result }: Solved): string {
  const heading = `${problemLabel(problem)}: ${statusOf(result).label}`;
  if (result.ending === null) return heading;
  if (!result.design) return `${heading}. ${result.message ?? ''}`;
  const cost = formatCost(result.design.cost, network.units);
  return `${heading}. Cost ${cost}${result.bound === null ? '' : `, gap ${formatGap(result)}`}.`;
}
