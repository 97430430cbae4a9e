import { memo } from 'react';
import { MarkGlyph } from './marks';
import type { Mark } from './marks';
import { useScene } from './scene';

interface SiteLayerProps {
  hub?: string | null;
  equipment?: string[];
  equipmentMark: Mark;
  colours?: ReadonlyMap<string, string>;
}

const SiteGlyph = memo(MarkGlyph);

export const SiteLayer = memo(function SiteLayer(props: SiteLayerProps) {
  const { hub, equipmentMark, colours } = props;
  const { network, sites, siteRadius } = useScene();
  const equipment = new Set(props.equipment);
  return (
    <g>
      {network.sites.map(({ id, positionGuessed }) => (
        <g key={id} strokeDasharray={positionGuessed ? '2.5 1.5' : undefined}>
          <SiteGlyph
            {...sites.get(id)!}
            siteId={id}
            mark={id === hub ? 'hub' : equipment.has(id) ? equipmentMark : 'site'}
            size={siteRadius / 5}
            colour={colours?.get(id)}
          />
        </g>
      ))}
    </g>
  );
});
