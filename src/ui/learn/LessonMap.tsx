import { useMemo } from 'react';
import type { Cut } from '../../design/analysis/failure';
import type { Run } from '../../store/run-history';
import { NO_SELECTION } from '../../store/view';
import { usePlan } from '../failure/use-failure';
import { useFailureMap } from '../failure/use-failure-map';
import type { LegendItem } from '../map/legend-items';
import type { LinkStyle } from '../map/link-styles';
import { NetworkMap } from '../map/NetworkMap';
import type { Case, Look } from './lessons/lesson';

/** A labelled link stands out from the candidates even when there is no design. */
const LABELLED: LinkStyle = { colour: 'var(--ink-muted)', width: 2 };

interface LessonMapProps {
  shown: Case;
  run?: Run;
  look?: Look;
}

/** The caption and the text say what a plain line is, and a slide has little room. */
function withoutPlainLines(items: LegendItem[]): LegendItem[] {
  return items.filter(({ label }) => label !== 'Candidate' && label !== 'Built');
}

export function LessonMap({ shown: { network, label }, run, look = {} }: LessonMapProps) {
  const { design = run?.result.design ?? null, labels, cycle, demand, cut } = look;
  const cuts = useMemo((): Cut[] => (cut ? [{ kind: 'link', id: cut }] : []), [cut]);
  const failure = useFailureMap(usePlan(run), cuts);
  const selection = useMemo(() => ({ ...NO_SELECTION, demands: demand ? [demand] : [] }), [demand]);
  const linkStyles = useMemo(
    () =>
      new Map(
        [...(labels ?? [])].map(([id, label]) => [id, { ...(design ? {} : LABELLED), label }]),
      ),
    [labels, design],
  );
  return (
    <NetworkMap
      {...{ network, design, cycle, selection, linkStyles }}
      {...failure}
      label={`Map: ${design ? label : 'candidate links'}`}
      legend={(usual) => withoutPlainLines(failure.legend?.(usual) ?? usual)}
    />
  );
}
