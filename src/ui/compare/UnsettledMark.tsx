import type { ComparisonRow } from '../../formats/export/comparison';

/** An asterisk for a design whose order against others is open. */
export function UnsettledMark({ rivals }: { rivals: string[] }) {
  if (rivals.length === 0) return null;
  const meaning = `Order not yet settled against: ${rivals.join('; ')}`;
  return (
    <span role="img" aria-label={meaning} title={meaning}>
      {'\u202f*'}
    </span>
  );
}

/** Explains the asterisk, while any row has one. */
export function UnsettledNote({ rows }: { rows: ComparisonRow[] }) {
  if (rows.every((row) => row.unsettledWith.length === 0)) return null;
  return (
    <p className="hint">
      * Order not yet settled: its range from bound to cost overlaps that of another design.
    </p>
  );
}
