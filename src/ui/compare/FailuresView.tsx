import { useCompare } from '../../store/compare';
import { toggleCut, useFailure } from '../../store/failure';
import { clearSelection } from '../../store/view';
import { Section } from '../controls/Section';
import { AvailabilitySection } from '../failure/Availability';
import { FailureRanking } from '../failure/FailureRanking';
import { OutageSection } from '../failure/OutageSection';
import { usePlan } from '../failure/use-failure';
import { useFailureMap } from '../failure/use-failure-map';
import type { MapEvent } from '../map/use-pointer';
import type { Contender } from './contenders';
import { DesignPicker } from './DesignPicker';
import { StageMap } from './StageMap';

function cutClicked({ target }: MapEvent): void {
  clearSelection();
  if (target) toggleCut(target);
}

export function FailuresMap({ focus }: { focus: Contender }) {
  const { cuts, coloursByHarm } = useFailure();
  const plan = usePlan(focus)!;
  const failure = useFailureMap(plan, cuts, coloursByHarm);
  return (
    <StageMap {...plan} {...failure} title={`${focus.label}, failures`} onClick={cutClicked} />
  );
}

export function FailuresTable({ focus }: { focus: Contender }) {
  return <FailureRanking plan={usePlan(focus)!} />;
}

export function FailuresPanel({
  contenders,
  focus,
}: {
  contenders: Contender[];
  focus: Contender;
}) {
  const plan = usePlan(focus)!;
  return (
    <>
      <Section title="Break a design">
        <DesignPicker
          label="Design"
          contenders={contenders}
          picked={focus}
          onPick={(key) => useCompare.setState({ focus: key })}
        />
        <p className="hint">
          Click links or sites to cut them, and again to repair them. Traffic can fall back only on
          this design’s own protection.
        </p>
      </Section>
      <OutageSection plan={plan} />
      <AvailabilitySection plan={plan} />
    </>
  );
}
