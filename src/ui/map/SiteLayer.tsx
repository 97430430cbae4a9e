import { memo } from 'react';
import type { Point } from '../../network/geometry';
import { MarkGlyph } from './marks';
import type { Mark } from './marks';
import { useScene } from './scene';

const OUTLINE = 1.75;
const GUESSED_DASHES = [2.5, 1.5];

interface SiteLayerProps {
  hub?: string | null;
  equipment?: string[];
  equipmentMark: Mark;
  colours?: ReadonlyMap<string, string>;
}

interface SiteMarkProps {
  id: string;
  at: Point;
  mark: Mark;
  radius: number;
  isGuessed?: boolean;
  colour?: string;
}

const SiteMark = memo(function SiteMark({
  id,
  at,
  mark,
  radius,
  isGuessed,
  colour,
}: SiteMarkProps) {
  const size = radius / 5;
  if (mark !== 'site') {
    return (
      <g strokeDasharray={isGuessed ? GUESSED_DASHES.join(' ') : undefined}>
        <MarkGlyph {...at} {...{ mark, size, colour }} siteId={id} />
      </g>
    );
  }
  // The browser sorts each transformed element into a layer at every frame, so the many have none.
  return (
    <circle
      className="map-mark"
      data-mark={mark}
      data-site={id}
      cx={at.x}
      cy={at.y}
      r={radius}
      strokeDasharray={isGuessed ? GUESSED_DASHES.map((dash) => dash * size).join(' ') : undefined}
      style={{ fill: colour, strokeWidth: OUTLINE * size }}
    />
  );
});

export const SiteLayer = memo(function SiteLayer(props: SiteLayerProps) {
  const { hub, equipmentMark, colours } = props;
  const { network, sites, siteRadius } = useScene();
  const equipment = new Set(props.equipment);
  return (
    <g>
      {network.sites.map(({ id, positionGuessed }) => (
        <SiteMark
          key={id}
          id={id}
          at={sites.get(id)!}
          mark={id === hub ? 'hub' : equipment.has(id) ? equipmentMark : 'site'}
          radius={siteRadius}
          isGuessed={positionGuessed}
          colour={colours?.get(id)}
        />
      ))}
    </g>
  );
});
