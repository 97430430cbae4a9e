import { gapOf } from '../../design/result';
import type { Result } from '../../design/result';
import { STATUS_LABELS } from '../../formats/export/comparison';
import { formatPercent } from '../controls/format';

function wordsAndTone(result: Result, isSolving: boolean): [string, string] {
  const { status, ending } = result;
  const gap = gapOf(result);
  if (status === 'optimal') return [STATUS_LABELS[status], 'good'];
  if (status === 'infeasible') return [STATUS_LABELS[status], 'warning'];
  if (ending === 'fault') return ['Failed', 'error'];
  const tone = ending === null ? 'info' : '';
  if (gap !== null) return [`Gap ${formatPercent(gap, gap < 0.1 ? 1 : 0)}`, tone];
  if (ending !== null) return [STATUS_LABELS[status], tone];
  return [isSolving ? 'Solving' : 'Waiting', tone];
}

/** How far a solve has come, in a word or two. A dot beats while it has a worker. */
export function StatusBadge({
  result,
  isSolving = false,
}: {
  result: Result;
  isSolving?: boolean;
}) {
  const [words, tone] = wordsAndTone(result, isSolving);
  return (
    <span className={`badge figures status-badge ${tone}`} data-solving={isSolving}>
      {words}
    </span>
  );
}
