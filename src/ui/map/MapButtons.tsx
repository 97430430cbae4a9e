import { Minus, Plus, Scan } from 'lucide-react';
import { memo } from 'react';
import type { RefObject } from 'react';
import { IconButton } from '../controls/Button';
import type { MapActions } from './keyboard';

/** The actions change with each step of a gesture. Through a ref, that does not redraw the buttons. */
export const MapButtons = memo(function MapButtons({
  actions,
}: {
  actions: RefObject<MapActions>;
}) {
  return (
    <div className="map-buttons">
      <IconButton icon={Plus} label="Zoom in" onClick={() => actions.current.zoomIn()} />
      <IconButton icon={Minus} label="Zoom out" onClick={() => actions.current.zoomOut()} />
      <IconButton icon={Scan} label="Fit the network" onClick={() => actions.current.fit()} />
    </div>
  );
});
