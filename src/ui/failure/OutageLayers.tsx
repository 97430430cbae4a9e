import { memo } from 'react';
import type { Cut } from '../../design/analysis/failure';
import type { Route } from '../../design/design';
import { FlowLayer } from '../map/FlowLayer';
import { Halo } from '../map/Halo';
import { pixelOf } from '../map/keyboard';
import { useScene } from '../map/scene';
import type { Outage } from './use-failure';

export const LOST_OPACITY = 0.4;

/** The paths of lost traffic, and the backup paths and detours of saved traffic in moving dashes. */
export const OutageFlows = memo(function OutageFlows({ outage }: { outage: Outage }) {
  const { links } = useScene();
  const lostPaths = outage.hits.flatMap(({ share, lost }) => (lost > 0 ? share.path : []));
  const backups = outage.hits.flatMap(({ share, saved }): Route[] =>
    saved > 0 && share.backup ? [{ ...share, path: [] }] : [],
  );
  const detours = outage.detours.flatMap(({ link, path, amount }): Route[] => {
    const ends = links.get(link)?.link;
    return ends
      ? [{ source: ends.source, target: ends.target, amount, path: [], backup: path }]
      : [];
  });
  return (
    <g data-outage>
      <Halo
        name="lost"
        links={[...new Set(lostPaths)]}
        colour="var(--danger)"
        opacity={LOST_OPACITY}
        width={10}
      />
      <FlowLayer routes={[...backups, ...detours]} />
    </g>
  );
});

export function CutMarks({ cuts }: { cuts: Cut[] }) {
  const scene = useScene();
  return cuts.map((cut) => {
    const pixel = pixelOf(scene, cut);
    return (
      pixel && (
        <g
          key={`${cut.kind} ${cut.id}`}
          className="cut-mark"
          data-cut={cut.id}
          transform={`translate(${pixel.x},${pixel.y}) scale(${scene.weight})`}
        >
          <circle r={10} />
          <path d="M-4-4 4 4M4-4-4 4" />
        </g>
      )
    );
  });
}
