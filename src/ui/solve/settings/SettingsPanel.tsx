import { applicablePart, isSet, rulesInForce } from '../../../design/applicability';
import { OPTIONS } from '../../../design/options';
import { DEFAULT_PROBLEM } from '../../../design/problem';
import { setProblem, useDocument } from '../../../store/document';
import { Button } from '../../controls/Button';
import { formatNumber } from '../../controls/format';
import { Section } from '../../controls/Section';
import { OptionField } from './OptionField';
import { ProtectionChoice, TopologyChoice } from './ShapeChoice';
import { SolverSettings } from './SolverSettings';

const RULES = OPTIONS.filter((option) => option.isRule);

function clearRules(): void {
  const defaults = RULES.map(({ key }) => [key, DEFAULT_PROBLEM[key]]);
  setProblem(Object.fromEntries(defaults), 'Clear the rules');
}

function Rules() {
  const problem = useDocument((state) => state.problem);
  const applicable = applicablePart(problem);
  const inForce = rulesInForce(applicable);
  const idle = RULES.filter((rule) => isSet(problem, rule) && !rule.appliesTo(applicable));
  const badges = (
    <>
      {inForce.length > 0 && <span className="badge info">{inForce.length} on</span>}
      {idle.length > 0 && <span className="badge warning">{idle.length} not applied</span>}
    </>
  );
  return (
    <Section title="Rules" fold="closed" aside={badges}>
      {idle.map((rule) => (
        <p key={rule.key} className="hint">
          “{rule.label}” is set, but kept for later. {rule.scope}
        </p>
      ))}
      <div className="stack options">
        {RULES.map((rule) => (
          <OptionField key={rule.key} option={rule} />
        ))}
      </div>
      {inForce.length + idle.length > 0 && <Button onClick={clearRules}>Clear all rules</Button>}
    </Section>
  );
}

export function SettingsPanel() {
  const problem = useDocument((state) => state.problem);
  const { timeLimit } = useDocument((state) => state.settings);
  const options = OPTIONS.filter((option) => !option.isRule && option.appliesTo(problem));
  return (
    <>
      <Section title="Topology">
        <TopologyChoice />
      </Section>
      <Section title="Protection">
        <ProtectionChoice />
      </Section>
      {options.length > 0 && (
        <Section title="Options">
          <div className="stack options">
            {options.map((option) => (
              <OptionField key={option.key} option={option} />
            ))}
          </div>
        </Section>
      )}
      <Rules />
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
