import { useEffect, useRef } from 'react';
import { useCurrentRun } from '../../../store/runs';
import { clearSelection } from '../../../store/view';
import { formatCost, formatCount, formatNumber } from '../../controls/format';
import { setSpotlight, useSpotlight } from '../focus';
import { namesAlong } from '../path-words';
import { Stepper } from '../Stepper';

/** Column generation can take thousands of rounds, so the table shows those near the lit one. */
const ROWS_SHOWN = 100;

function light(index: number): void {
  clearSelection();
  setSpotlight({ kind: 'iteration', index });
}

export function IterationsTab() {
  const run = useCurrentRun();
  const spotlight = useSpotlight(run);
  const lit = spotlight?.kind === 'iteration' ? spotlight.index : null;
  const first = Math.floor((lit ?? 0) / ROWS_SHOWN) * ROWS_SHOWN;
  const rows = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = rows.current?.querySelector<HTMLElement>('[aria-current=true]');
    if (row) rows.current!.scrollTo({ top: row.offsetTop - rows.current!.clientHeight / 2 });
  }, [lit]);
  if (!run) return null;
  const { network, result } = run;

  return (
    <div className="iterations">
      <div className="iterations-bar">
        <Stepper kind="iteration" count={result.iterations.length} spotlight={spotlight} />
        <p className="hint">
          Each round prices the links, then looks for a cycle that costs less than it earns at those
          prices: one with a negative reduced cost.
        </p>
      </div>
      <div className="iterations-rows" ref={rows}>
        <table className="table pick-table" aria-label="Rounds of column generation">
          <thead>
            <tr>
              <th>Round</th>
              <th className="number">Spare cost (LP)</th>
              <th className="number">Reduced cost</th>
              <th>Cycle found</th>
            </tr>
          </thead>
          <tbody>
            {result.iterations.slice(first, first + ROWS_SHOWN).map((iteration, row) => {
              const { masterValue, reducedCost, cycle } = iteration;
              const index = first + row;
              return (
                <tr key={index} aria-current={index === lit} onClick={() => light(index)}>
                  <td>
                    <button className="text-button" aria-label={`Round ${index + 1}`}>
                      {index + 1}
                    </button>
                  </td>
                  <td className="number">{formatCost(masterValue, network.units)}</td>
                  <td className="number">{formatNumber(reducedCost)}</td>
                  <td className="clipped">
                    {cycle
                      ? `${formatCount(cycle.length, 'link')}: ${namesAlong(network, cycle).slice(0, -1).join(', ')}`
                      : 'None pays, so this spare cost is the least possible.'}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
