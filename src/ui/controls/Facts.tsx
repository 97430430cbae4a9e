import type { ReactNode } from 'react';

export type Fact = [label: string, value: ReactNode];

/** Labels with their values. A row that is false is left out. */
export function Facts({ rows }: { rows: (Fact | false)[] }) {
  return (
    <dl className="facts">
      {rows.map(
        (row, index) =>
          row && (
            <div key={index}>
              <dt>{row[0]}</dt>
              <dd>{row[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
