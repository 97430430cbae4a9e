import { memo, useMemo } from 'react';
import { carriedLabels, placeLabels } from './labels';
import type { LinkStyles } from './link-styles';
import { useScene } from './scene';

/** With more sites than this, labels take too long to place at each step of a drag. */
const MOST_SITES_PLACED_LIVE = 45;

interface LabelLayerProps {
  selected: string[];
  hub?: string | null;
  equipment?: string[];
  linkStyles: LinkStyles;
}

export const LabelLayer = memo(function LabelLayer(props: LabelLayerProps) {
  const { selected, hub, equipment, linkStyles } = props;
  const scene = useScene();
  const fontSize = Math.max(9, scene.weight * (scene.sites.size > 45 ? 10.5 : 12));
  const placedIn = scene.sites.size > MOST_SITES_PLACED_LIVE ? (scene.atRest ?? scene) : scene;
  const placed = useMemo(() => {
    const hubs = hub ? [hub] : [];
    return placeLabels(placedIn, {
      fontSize,
      foremost: [...selected, ...hubs],
      marked: [...hubs, ...(equipment ?? [])],
      linkTexts: new Map(
        [...linkStyles].flatMap(([id, { label }]) => (label ? [[id, label]] : [])),
      ),
    });
  }, [placedIn, fontSize, selected, hub, equipment, linkStyles]);
  const labels = carriedLabels(placed, placedIn, scene);
  return (
    <g className="map-labels" fontSize={fontSize}>
      {labels.sites.map(({ id, text, x, y }) => (
        <text key={id} className="map-site-label" x={x} y={y} dy="0.35em">
          {text}
        </text>
      ))}
      {labels.links.map(({ id, text, x, y, width, height }) => (
        <g key={id} className="map-link-label" data-label-of={id}>
          <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={4} />
          <text x={x} y={y} dy="0.35em">
            {text}
          </text>
        </g>
      ))}
    </g>
  );
});
