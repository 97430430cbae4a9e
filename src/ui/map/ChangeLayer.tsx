import { memo, useState } from 'react';
import type { Design } from '../../design/design';
import { Halo } from './Halo';

interface Change {
  design: Design | null;
  came: string[];
  went: string[];
  /** Restarts the animation. */
  count: number;
}

function linksOnlyIn(design: Design | null, other: Design | null): string[] {
  if (!design || !other) return [];
  const shared = new Set(other.links.map((link) => link.id));
  return design.links.map((link) => link.id).filter((id) => !shared.has(id));
}

/** When the design changes, new links glow for a moment and dropped ones fade away. */
export const ChangeLayer = memo(function ChangeLayer({ design }: { design: Design | null }) {
  const [change, setChange] = useState<Change>({ design, came: [], went: [], count: 0 });
  if (change.design !== design) {
    setChange({
      design,
      came: linksOnlyIn(design, change.design),
      went: linksOnlyIn(change.design, design),
      count: change.count + 1,
    });
  }
  if (change.came.length + change.went.length === 0) return null;
  return (
    <g
      key={change.count}
      className="map-change"
      onAnimationEnd={() => setChange({ ...change, came: [], went: [] })}
    >
      <Halo links={change.came} colour="var(--series-3)" opacity={0.45} />
      <g strokeDasharray="1 7">
        <Halo links={change.went} colour="var(--danger)" width={3} />
      </g>
    </g>
  );
});
