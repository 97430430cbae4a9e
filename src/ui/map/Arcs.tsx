import type { Scene } from './scene';
import { useScene } from './scene';
import { lengthOf, pathOf, shapeBetween } from './shapes';
import type { Shape } from './shapes';

interface Pair {
  source: string;
  target: string;
}

/** A bowed line between two sites, so that it is not taken for a link. */
export function arcBetween(scene: Scene, { source, target }: Pair, bow = 0.12): Shape | null {
  const [from, to] = [scene.sites.get(source), scene.sites.get(target)];
  if (!from || !to) return null;
  const straight = shapeBetween(scene.viewport, from, to);
  return { ...straight, bend: lengthOf(straight) * bow };
}

/** Who talks to whom, whatever the links: a star's spokes, or demands that have no route. */
export function Arcs({ pairs, kind }: { pairs: Pair[]; kind: 'spoke' | 'demand' }) {
  const scene = useScene();
  if (pairs.length === 0) return null;
  const arcs = pairs.flatMap((pair) => arcBetween(scene, pair) ?? []);
  return (
    <path
      className="map-arcs"
      data-arcs={kind}
      d={arcs.map((arc) => pathOf(arc)).join('')}
      strokeWidth={scene.weight * (kind === 'spoke' ? 1.5 : 2)}
    />
  );
}
