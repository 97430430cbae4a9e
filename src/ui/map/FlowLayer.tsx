import { memo } from 'react';
import type { Route } from '../../design/design';
import { sharesByLink } from './flows';
import { useScene } from './scene';
import { legsOf, pathOf } from './shapes';
import type { Leg } from './shapes';

export type FlowKind = 'working' | 'backup';

function Strand(props: { kind: FlowKind; path: string; share: number }) {
  const { weight } = useScene();
  const width = weight * (2 + 2 * Math.min(1, props.share));
  return (
    <g className="map-flow" data-flow={props.kind}>
      <path d={props.path} strokeWidth={width + 2.5 * weight} />
      <path d={props.path} strokeWidth={width} />
    </g>
  );
}

interface FlowPathProps {
  /** Link ids in order. */
  links: string[];
  /** The site that the path leaves. A cycle needs none. */
  from?: string;
  kind: FlowKind;
}

/** One path or cycle in moving dashes. */
export function FlowPath({ links, from, kind }: FlowPathProps) {
  const legs = legsOf(useScene().links, links, from);
  return <Strand kind={kind} path={legs.map((leg) => pathOf(leg.shape)).join('')} share={1} />;
}

const KINDS = { backup: 'backup', path: 'working' } as const;

/** Routes in moving dashes, as wide as their shares. Strands on one link lie side by side. */
export const FlowLayer = memo(function FlowLayer({ routes }: { routes: Route[] }) {
  const { links, weight } = useScene();
  const strands = new Map<string, Map<string, Leg & { kind: FlowKind; share: number }>>();
  for (const part of ['backup', 'path'] as const) {
    const shares = sharesByLink(routes, part);
    for (const leg of routes.flatMap((route) => legsOf(links, route[part] ?? [], route.source))) {
      if (!strands.has(leg.id)) strands.set(leg.id, new Map());
      const strand = { ...leg, kind: KINDS[part], share: shares.get(leg.id)! };
      strands.get(leg.id)!.set(part + leg.start, strand);
    }
  }
  return [...strands.values()].flatMap((onLink) =>
    [...onLink.values()].map(({ id, start, shape, kind, share }, index) => {
      const side = start === links.get(id)!.link.source ? 1 : -1;
      const aside = side * 6 * weight * (index - (onLink.size - 1) / 2);
      return (
        <Strand key={`${index} ${id}`} kind={kind} path={pathOf(shape, aside)} share={share} />
      );
    }),
  );
});
