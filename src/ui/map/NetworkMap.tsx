import './map.css';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { ReactNode, Ref } from 'react';
import type { Network } from '../../network/types';
import { useView } from '../../store/view';
import type { MapView } from '../../store/view';
import { formatCount } from '../controls/format';
import { useSize } from '../controls/use-size';
import type { Size } from '../controls/use-size';
import { Basemap } from './Basemap';
import { Halo } from './Halo';
import { onMapKey, pixelOf } from './keyboard';
import type { MapActions } from './keyboard';
import { Layers } from './Layers';
import { Legend } from './Legend';
import { legendItems } from './legend-items';
import type { LegendItem } from './legend-items';
import { MapButtons } from './MapButtons';
import { MapTip } from './MapTip';
import { usePicture } from './picture';
import type { MapContent } from './picture';
import { draggedScene, SceneContext, sceneOf } from './scene';
import type { MapTarget } from './scene';
import { SuggestionLayer } from './SuggestionLayer';
import type { Suggestion } from './SuggestionLayer';
import { useDrawnViewport } from './use-drawn-viewport';
import { usePanZoom } from './use-pan-zoom';
import type { MoveView } from './use-pan-zoom';
import { usePointer } from './use-pointer';
import type { MapHandlers } from './use-pointer';
import { fitView, movedView, stretchBetween, viewportOf } from './viewport';

export interface NetworkMapProps extends MapContent, MapHandlers {
  /** For screen readers. */
  label?: string;
  /** While sites are dragged, the network from before, so that only what moves is drawn again. */
  restingNetwork?: Network;
  /** Without one, the map keeps its own view, and fits the network whenever its sites change. */
  view?: MapView;
  onViewChange?(view: MapView): void;
  /** A small map: finer lines, and no legend, buttons or names unless they are asked for. */
  tile?: boolean;
  labels?: boolean;
  /** Takes the items that the map would list, and returns those to list. */
  legend?(items: LegendItem[]): LegendItem[];
  onAddLink?(suggestion: Suggestion): void;
  /** SVG layers between the links and the sites. They find their pixels with `useScene`. */
  underSites?: ReactNode;
  /** SVG layers over everything. */
  children?: ReactNode;
  /** The element that holds `svg.map-ground`, `svg.map-picture` and `svg.map-legend`. */
  ref?: Ref<HTMLDivElement>;
}

const ZOOM_STEP = 1.5;
const LEGEND_HEIGHT = 36;
const NO_SHIFT = { x: 0, y: 0 };

function useMapView({ network, view, onViewChange }: NetworkMapProps) {
  const { surface, sites } = network;
  const fitted = useMemo(() => fitView({ surface, sites }), [surface, sites]);
  const [own, setOwn] = useState({ fitted, view: fitted });
  return {
    fitted,
    view: view ?? (own.fitted === fitted ? own.view : fitted),
    setView: onViewChange ?? ((next: MapView) => setOwn({ fitted, view: next })),
  };
}

function SizedMap({ size, ...props }: NetworkMapProps & { size: Size }) {
  const {
    network,
    restingNetwork = network,
    tile = false,
    labels = !tile,
    legend,
    obstacle,
    tool,
  } = props;
  const enlargement = useView((state) => (state.presenting ? 1.5 : 1));
  const weight = enlargement * (tile ? 0.6 : size.width < 480 ? 0.85 : 1);
  const footer = tile ? 0 : LEGEND_HEIGHT * enlargement;
  const { view, setView, fitted } = useMapView(props);
  const live = useMemo(() => viewportOf(view, size, footer), [view, size, footer]);
  const drawn = useDrawnViewport(live);
  const atRest = useMemo(
    () => sceneOf(restingNetwork, drawn, weight),
    [restingNetwork, drawn, weight],
  );
  const scene = useMemo(() => draggedScene(atRest, network), [atRest, network]);
  const picture = usePicture({ ...props, network: restingNetwork });

  // Several steps of a gesture can arrive between two renders, and each builds on the last.
  const latest = useRef(live);
  useLayoutEffect(() => void (latest.current = live), [live]);
  const move: MoveView = (factor, about, shift) => {
    latest.current = viewportOf(movedView(latest.current, factor, about, shift), size, footer);
    setView(latest.current.view);
  };

  const [pointed, setPointed] = useState<(MapTarget & { byKey?: boolean }) | null>(null);
  const surface = useRef<HTMLDivElement>(null);
  const { isClaimed, listeners } = usePointer(scene, live, props, (target) => {
    if (target?.id !== pointed?.id || target?.kind !== pointed?.kind) setPointed(target);
  });
  usePanZoom(surface, isClaimed, move);

  const middle = { x: size.width / 2, y: size.height / 2 };
  const actions: MapActions = {
    pan: (shift) => move(1, middle, shift),
    zoomIn: () => move(ZOOM_STEP, middle, NO_SHIFT),
    zoomOut: () => move(1 / ZOOM_STEP, middle, NO_SHIFT),
    fit: () => setView(fitted),
    pointAt(target) {
      setPointed({ ...target, byKey: true });
      const { x, y } = live.project(drawn.invert(pixelOf(scene, target)!));
      const isInSight = x > 0 && x < size.width && y > 0 && y < size.height;
      if (!isInSight) actions.pan({ x: middle.x - x, y: middle.y - y });
    },
  };
  const latestActions = useRef(actions);
  useLayoutEffect(() => void (latestActions.current = actions));

  const { zoom, x, y } = stretchBetween(drawn, live);
  const usualItems = legendItems(props, picture);
  const counts = `${formatCount(network.sites.length, 'site')} and ${formatCount(network.links.length, 'link')}`;
  return (
    <SceneContext value={scene}>
      <div
        ref={surface}
        className="map-surface"
        role="application"
        aria-roledescription="map"
        aria-label={props.label ?? `Map of ${counts}`}
        tabIndex={0}
        data-ground={view.projection}
        style={{ cursor: pointed && props.onClick ? 'pointer' : tool?.cursor }}
        onKeyDown={(event) => onMapKey(event, scene, pointed, actions, props)}
        onBlur={() => setPointed(null)}
        {...listeners}
      >
        <div className="map-slide" style={{ transform: `translate(${x}px,${y}px) scale(${zoom})` }}>
          <Basemap viewport={drawn} sites={network.sites} />
          <svg
            className="map-picture"
            aria-hidden
            {...size}
            viewBox={`0 0 ${size.width} ${size.height}`}
          >
            {pointed && (
              <Halo
                {...{ [`${pointed.kind}s`]: [pointed.id] }}
                colour="var(--ink)"
                opacity={0.14}
              />
            )}
            <Layers content={props} picture={picture} hasLabels={labels}>
              {props.underSites}
            </Layers>
            {obstacle && (
              <SuggestionLayer suggestions={obstacle.suggestedLinks} onAdd={props.onAddLink} />
            )}
            {props.children}
          </svg>
        </div>
      </div>
      <div aria-live={pointed?.byKey ? 'polite' : 'off'}>
        {pointed && drawn === live && <MapTip scene={scene} picture={picture} target={pointed} />}
      </div>
      <Legend
        items={legend?.(usualItems) ?? (tile ? [] : usualItems)}
        room={size.width - 72 * enlargement}
        zoom={Math.min(enlargement, 1.3)}
      />
      {!tile && <MapButtons actions={latestActions} />}
    </SceneContext>
  );
}

/** A network on its map. It fills its parent, which must have a height. */
export function NetworkMap({ ref, ...props }: NetworkMapProps) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  return (
    <div className="map" ref={ref}>
      <div className="map-frame" ref={frame}>
        {size.width > 0 && size.height > 0 && <SizedMap {...props} size={size} />}
      </div>
    </div>
  );
}
