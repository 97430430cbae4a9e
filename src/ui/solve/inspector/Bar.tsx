import { formatPercent } from '../../controls/format';

export interface BarPart {
  label: string;
  value: number;
  colour: string;
}

interface BarProps {
  parts: BarPart[];
  total: number;
  format(value: number): string;
}

/** A whole split into its parts, as one bar with a key. Parts that are zero are left out. */
export function Bar({ parts, total, format }: BarProps) {
  const shown = parts.filter((part) => part.value > 0);
  return (
    <>
      <div className="bar" aria-hidden>
        {shown.map(({ label, value, colour }) => (
          <span key={label} style={{ width: `${(100 * value) / total}%`, background: colour }} />
        ))}
      </div>
      <dl className="facts bar-key">
        {shown.map(({ label, value, colour }) => (
          <div key={label}>
            <dt>
              <i style={{ background: colour }} />
              {label}
            </dt>
            <dd>{format(value)}</dd>
            <dd className="muted">{formatPercent(value / total)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
