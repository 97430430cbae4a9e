import { useMemo } from 'react';
import type { Design } from '../../../design/design';
import { fixedHub } from '../../../design/problem';
import { togglePick, useExercise } from '../../../store/exercise';
import { NO_SELECTION } from '../../../store/view';
import { Halo } from '../../map/Halo';
import type { LegendItem } from '../../map/legend-items';
import type { LinkStyle, LinkStyles } from '../../map/link-styles';
import { NetworkMap } from '../../map/NetworkMap';
import { useStudioMap } from '../../map/use-studio-map';
import type { Attempt } from './use-attempt';

const PICKED = { colour: 'var(--accent)', width: 3.5 };
const SHARED = { colour: 'var(--map-candidate)', width: 3.5 };
const ONLY_YOURS = { colour: 'var(--series-6)', width: 3.5, dashed: true };
const ONLY_BEST = { colour: 'var(--series-1)', width: 5.5 };
const FAULTY = { colour: 'var(--danger)', opacity: 0.45 };

const DIFFERENCE_KEY: LegendItem[] = [
  { label: 'Only yours', ...ONLY_YOURS, dash: '6 4' },
  { label: 'Only the solver’s', ...ONLY_BEST },
  { label: 'Both', ...SHARED },
];

function differenceStyles(picks: string[], best: Design): LinkStyles {
  const styles = new Map<string, LinkStyle>(picks.map((id) => [id, ONLY_YOURS]));
  for (const { id } of best.links) styles.set(id, styles.has(id) ? SHARED : ONLY_BEST);
  return styles;
}

export function ExerciseMap({ attempt }: { attempt: Attempt }) {
  const { network, problem, picks, violations, yours, best } = attempt;
  const view = useExercise((state) => state.view);
  const hub = useMemo(() => fixedHub(network, problem), [network, problem]);
  const answer = view === null || view === 'yours' ? null : (best?.result.design ?? null);
  const isDifference = view === 'difference' && answer !== null;
  const design = isDifference ? null : (answer ?? yours?.result.design);
  const linkStyles = useMemo(() => {
    if (design) return undefined;
    return answer ? differenceStyles(picks, answer) : new Map(picks.map((id) => [id, PICKED]));
  }, [design, answer, picks]);
  const lit = answer ? [] : violations;

  function legend(usual: LegendItem[]): LegendItem[] {
    if (design) return usual;
    const faults = lit.length > 0 ? [{ label: 'To put right', ...FAULTY, width: 9 }] : [];
    return [
      ...(isDifference ? DIFFERENCE_KEY : [{ label: 'Picked', ...PICKED }]),
      ...faults,
      ...usual,
    ];
  }

  return (
    <NetworkMap
      {...useStudioMap()}
      {...{ design, problem, hub, linkStyles, legend }}
      label="Map. Press ] and [ to walk the links, and Enter to pick one."
      selection={NO_SELECTION}
      onClick={({ target }) => target?.kind === 'link' && togglePick(target.id)}
      underSites={
        <Halo
          name="violation"
          sites={[...new Set(lit.flatMap(({ sites }) => sites))]}
          links={lit.flatMap(({ links }) => links)}
          {...FAULTY}
        />
      }
    />
  );
}
