import type { Obstacle } from '../../design/result';
import { arcBetween } from './Arcs';
import { MarkGlyph } from './marks';
import { linkName } from './names';
import { useScene } from './scene';
import { pathOf, pointAlong } from './shapes';

export type Suggestion = Obstacle['suggestedLinks'][number];

interface SuggestionLayerProps {
  suggestions: Suggestion[];
  onAdd?(suggestion: Suggestion): void;
}

/** The links that would remove an obstacle, each with a button that adds it. */
export function SuggestionLayer({ suggestions, onAdd }: SuggestionLayerProps) {
  const scene = useScene();
  return suggestions.map((suggestion, index) => {
    const shape = arcBetween(scene, suggestion, 0.08);
    if (!shape) return null;
    return (
      <g key={index} className="map-suggestion">
        <path d={pathOf(shape)} strokeWidth={2 * scene.weight} />
        {onAdd && (
          <g data-map-control onClick={() => onAdd(suggestion)}>
            <title>{`Add the link ${linkName(scene.network, suggestion)}`}</title>
            <MarkGlyph mark="add" size={scene.weight} {...pointAlong(shape)} />
          </g>
        )}
      </g>
    );
  });
}
