import { useMemo } from 'react';
import { useDocument } from '../../../store/document';
import { useCurrentRun } from '../../../store/runs';
import { useView } from '../../../store/view';
import { Section } from '../../controls/Section';
import { CycleList } from './CycleList';
import { DesignDetails } from './DesignDetails';
import { NetworkFacts } from './NetworkFacts';
import { ResultSummary } from './ResultSummary';
import { selectedIn, SelectionDetails } from './SelectionDetails';

function Invitation() {
  return (
    <Section title="No design yet">
      <p className="muted">
        The grey lines are links that could be built. Press <strong>Solve</strong> to find the
        cheapest set that carries all the traffic.
      </p>
    </Section>
  );
}

export function Inspector() {
  const run = useCurrentRun();
  const network = useDocument((state) => state.network);
  const selection = useView((state) => state.selection);
  const selected = useMemo(() => selectedIn(network, selection), [network, selection]);
  const design = run?.result.design ?? null;
  return (
    <>
      {run ? <ResultSummary run={run} /> : network.links.length > 0 && <Invitation />}
      {selected ? (
        <SelectionDetails network={network} design={design} selected={selected} />
      ) : (
        <>
          {run && design && (
            <>
              <DesignDetails network={run.network} problem={run.problem} design={design} />
              {design.cycles.length > 0 && (
                <CycleList network={run.network} cycles={design.cycles} />
              )}
            </>
          )}
          <Section title="The network" fold="open">
            <NetworkFacts network={network} />
          </Section>
        </>
      )}
    </>
  );
}
