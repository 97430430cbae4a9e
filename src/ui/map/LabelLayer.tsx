import { memo } from 'react';
import { placeLabels } from './labels';
import type { LinkStyles } from './link-styles';
import { useScene } from './scene';

interface LabelLayerProps {
  selected: string[];
  hub?: string | null;
  equipment?: string[];
  linkStyles: LinkStyles;
}

export const LabelLayer = memo(function LabelLayer(props: LabelLayerProps) {
  const { selected, hub, equipment = [], linkStyles } = props;
  const scene = useScene();
  const fontSize = Math.max(9, scene.weight * (scene.sites.size > 45 ? 10.5 : 12));
  const hubs = hub ? [hub] : [];
  const labels = placeLabels(scene, {
    fontSize,
    foremost: [...selected, ...hubs],
    marked: [...hubs, ...equipment],
    linkTexts: new Map([...linkStyles].flatMap(([id, { label }]) => (label ? [[id, label]] : []))),
  });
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
