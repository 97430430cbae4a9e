import type { Plan } from '../../design/analysis/plan';
import { AvailabilitySection } from './Availability';
import { FailureRanking } from './FailureRanking';

/** For a drawer: the ranking of single failures, beside the availability. */
export default function FailuresTab({ plan }: { plan: Plan | null }) {
  if (!plan) return <p className="empty">Solve first, then see what each failure would cost.</p>;
  return (
    <div className="failures-tab">
      <FailureRanking plan={plan} />
      <AvailabilitySection plan={plan} />
    </div>
  );
}
