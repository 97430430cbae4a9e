import { useDocument } from '../../../store/document';
import { formatNumber } from '../../controls/format';
import { Section } from '../../controls/Section';
import { ProblemOptions } from './ProblemOptions';
import { ProtectionChoice, TopologyChoice } from './ShapeChoice';
import { SolverSettings } from './SolverSettings';

export function SettingsPanel() {
  const timeLimit = useDocument((state) => state.settings.timeLimit);
  return (
    <>
      <Section title="Topology">
        <TopologyChoice />
      </Section>
      <Section title="Protection">
        <ProtectionChoice />
      </Section>
      <ProblemOptions />
      <Section
        title="Solver"
        fold="closed"
        aside={<span className="hint">up to {formatNumber(timeLimit)} s</span>}
      >
        <SolverSettings />
      </Section>
    </>
  );
}
