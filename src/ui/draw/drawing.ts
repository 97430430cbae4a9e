import { create } from 'zustand';
import type { Point } from '../../network/geometry';
import { loadPlaces } from '../../network/places/places';
import type { Place } from '../../network/places/places';
import type { Network } from '../../network/types';
import { useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import type { Viewport } from '../map/viewport';

export type ToolName = 'select' | 'pan' | 'site' | 'link' | 'demand';
export type FillName = 'links' | 'traffic' | 'scale' | 'costs';

/** What a tool has under way. Points are in the network's coordinates, so they survive a zoom. */
export type Sketch =
  | { kind: 'box'; from: Point; to: Point }
  | { kind: 'line'; source: string; to: Point }
  /** Sites are being dragged; `takesName` when it is one that a city would name. */
  | { kind: 'move'; takesName: boolean };

interface Drawing {
  tool: ToolName;
  sketch: Sketch | null;
  /** The tool whose effect is being previewed. */
  fill: FillName | null;
  /** The id of the site whose name is being typed on the map. */
  renaming: string | null;
  /** Null until the list has loaded. */
  places: Place[] | null;
  /** The cities now marked on the map, and the one that a site would land on. */
  cities: Place[];
  aimedCity: Place | null;
  /** What the map is drawn for; null until it is. */
  viewport: Viewport | null;
}

function freshStart(): Pick<Drawing, 'tool' | 'sketch' | 'fill' | 'renaming'> {
  const tool = useDocument.getState().network.sites.length === 0 ? 'site' : 'select';
  return { tool, sketch: null, fill: null, renaming: null };
}

export const useDrawing = create<Drawing>(() => ({
  ...freshStart(),
  places: null,
  cities: [],
  aimedCity: null,
  viewport: null,
}));

useDocument.subscribe((now, before) => {
  if (now.projectId !== before.projectId) useDrawing.setState(freshStart());
  // Whatever ends a preview, be it undo or another edit, closes its form.
  else if (before.gesture && !now.gesture) useDrawing.setState({ fill: null });
});

/** The network, held still while sites are dragged so that only the map is redrawn. */
export function useRestingNetwork(): Network {
  const isMoving = useDrawing((state) => state.sketch?.kind === 'move');
  return useDocument(({ gesture, network }) => (isMoving && gesture?.document.network) || network);
}

let loading: Promise<Place[]> | null = null;

/** Loads the place list once. After a failure it gives no places, and the next call tries again. */
export async function placeList(): Promise<Place[]> {
  try {
    const places = await (loading ??= loadPlaces());
    useDrawing.setState({ places });
    return places;
  } catch {
    loading = null;
    notify('The list of cities could not be loaded. You can still place sites on the map.', {
      tone: 'warning',
    });
    return [];
  }
}
