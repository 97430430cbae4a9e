import { useLayoutEffect, useMemo } from 'react';
import { arcBetween } from '../map/Arcs';
import { useScene } from '../map/scene';
import { pathOf, shapeBetween } from '../map/shapes';
import { CityLayer } from './CityLayer';
import { useDrawing } from './drawing';

/** More arcs than this would hide the map. */
const MOST_ARCS = 150;

/** The largest demands, each as wide as its amount. */
function TrafficLayer() {
  const scene = useScene();
  const { demands } = scene.network;
  const largest = useMemo(
    () => demands.toSorted((one, other) => other.amount - one.amount).slice(0, MOST_ARCS),
    [demands],
  );
  const widest = Math.min(6, 1.5 + 150 / largest.length);
  return (
    <g className="draw-traffic">
      {largest.map((demand) => (
        <path
          key={demand.id}
          d={pathOf(arcBetween(scene, demand)!)}
          strokeWidth={0.4 + widest * (demand.amount / largest[0].amount || 0)}
        />
      ))}
    </g>
  );
}

/** What Draw adds between the links and the sites. It also tells the tools the map's viewport. */
export function GroundLayers() {
  const { viewport, network } = useScene();
  useLayoutEffect(() => useDrawing.setState({ viewport }), [viewport]);
  const places = useDrawing(({ places, tool, sketch }) =>
    tool === 'site' || (sketch?.kind === 'move' && sketch.takesName) ? places : null,
  );
  const showsTraffic = useDrawing(
    ({ tool, fill }) => tool === 'demand' || fill === 'traffic' || fill === 'scale',
  );
  return (
    <>
      {showsTraffic && <TrafficLayer />}
      {places && network.surface === 'world' && <CityLayer places={places} />}
    </>
  );
}

/** The selection box, or the link or demand being drawn. */
export function SketchLayer() {
  const { viewport, sites } = useScene();
  const sketch = useDrawing((state) => state.sketch);
  if (!sketch || sketch.kind === 'move') return null;
  const to = viewport.project(sketch.to);
  const from = sketch.kind === 'box' ? viewport.project(sketch.from) : sites.get(sketch.source);
  if (!from) return null;
  if (sketch.kind === 'box') {
    return <path className="draw-box" d={`M${from.x},${from.y}H${to.x}V${to.y}H${from.x}Z`} />;
  }
  return (
    <g className="draw-line">
      <path d={pathOf(shapeBetween(viewport, from, to))} />
      <circle cx={from.x} cy={from.y} r={9} />
    </g>
  );
}
