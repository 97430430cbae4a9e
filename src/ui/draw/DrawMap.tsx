import { MapPin } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Link } from '../../network/types';
import { setLinkRule, useDocument } from '../../store/document';
import { shownDesign } from '../../store/run-history';
import { select, useView } from '../../store/view';
import { useShortcuts } from '../controls/command';
import { formatNumber } from '../controls/format';
import { PointMenu } from '../controls/Menu';
import type { MenuItem } from '../controls/Menu';
import type { LinkStyle, LinkStyles } from '../map/link-styles';
import { NetworkMap } from '../map/NetworkMap';
import type { MapEvent } from '../map/use-pointer';
import { useStudioMap } from '../map/use-studio-map';
import { drawShortcuts, SELECT_ALL, selectionCommands, useLiveSelection } from './commands';
import { placeList, useDrawing, useRestingNetwork } from './drawing';
import { GroundLayers, SketchLayer } from './layers';
import { RenameBox } from './RenameBox';
import { Toolbar, ToolHint } from './Toolbar';
import { mapToolFor, placeAt, toolClick } from './tools';
import { useLiveRun } from './use-live-run';
import { useSiteClipboard } from './use-site-clipboard';

const NEW_LINK: LinkStyle = { colour: 'var(--accent)', width: 1.75 };

/** Marks the links that a preview adds, or labels links with the setup cost that it gives them. */
function usePreviewStyles(): LinkStyles | undefined {
  const fill = useDrawing((state) => state.fill);
  const before = useDocument((state) => state.gesture?.document.network.links);
  const links = useDocument((state) => state.network.links);
  return useMemo(() => {
    const styled = (chosen: Link[], styleOf: (link: Link) => LinkStyle) =>
      new Map(chosen.map((link) => [link.id, styleOf(link)]));
    if (fill === 'costs') return styled(links, (link) => ({ label: formatNumber(link.setupCost) }));
    if (fill !== 'links' || !before) return undefined;
    const old = new Set(before);
    const added = links.filter((link) => !old.has(link));
    return styled(added, () => NEW_LINK);
  }, [fill, before, links]);
}

/** Whether the space bar is down, which pans whatever the tool. */
function useSpaceHeld(): boolean {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onKey = ({ key, type }: KeyboardEvent) => key === ' ' && setHeld(type === 'keydown');
    window.addEventListener('keydown', onKey, listening);
    window.addEventListener('keyup', onKey, listening);
    window.addEventListener('blur', () => setHeld(false), listening);
    return () => listening.abort();
  }, []);
  return isHeld;
}

function ruleItems(id: string): MenuItem[] {
  const { problem } = useDocument.getState();
  return (['require', 'forbid'] as const).map((rule) => {
    const checked = problem[rule].includes(id);
    const label = rule === 'require' ? 'Require this link' : 'Forbid this link';
    return { label, checked, run: () => setLinkRule(id, checked ? null : rule) };
  });
}

function menuFor(event: MapEvent): MenuItem[] {
  if (!event.target) {
    return [{ label: 'Add a site here', icon: MapPin, run: () => placeAt(event) }, SELECT_ALL];
  }
  const commands = Object.values(selectionCommands(useView.getState().selection));
  const rules = event.target.kind === 'link' ? ruleItems(event.target.id) : [];
  return [...rules, ...commands.filter((command) => command.enabled)];
}

export function DrawMap() {
  const map = useStudioMap();
  const restingNetwork = useRestingNetwork();
  const holder = useRef<HTMLDivElement>(null);
  const chosenTool = useDrawing((state) => state.tool);
  const tool = useSpaceHeld() ? 'pan' : chosenTool;
  const renaming = useDrawing((state) => state.renaming);
  const isPreviewing = useDrawing((state) => state.fill !== null);
  const problem = useDocument((state) => state.problem);
  const design = shownDesign(useLiveRun());
  const linkStyles = usePreviewStyles();
  const [menu, setMenu] = useState<MapEvent | null>(null);
  useShortcuts(drawShortcuts(chosenTool, useLiveSelection()));
  useSiteClipboard();

  const { surface } = map.network;
  useEffect(() => {
    if (surface === 'world') void placeList();
  }, [surface]);

  function onDoubleClick(event: MapEvent): void {
    if (tool !== 'select') return;
    if (event.target?.kind === 'site') useDrawing.setState({ renaming: event.target.id });
    else if (!event.target) placeAt(event);
  }

  function onContextMenu(event: MapEvent): void {
    const { target } = event;
    if (target && !map.selection[`${target.kind}s`].includes(target.id)) {
      select({ [`${target.kind}s`]: [target.id] });
    }
    setMenu(event);
  }

  return (
    <>
      <Toolbar map={holder} />
      <div className="draw-map">
        <NetworkMap
          {...map}
          ref={holder}
          {...{ restingNetwork, problem, linkStyles, onDoubleClick, onContextMenu }}
          design={isPreviewing ? null : design}
          tool={mapToolFor(tool)}
          onClick={(event) => toolClick(tool, event) || map.onClick(event)}
          underSites={<GroundLayers />}
        >
          <SketchLayer />
        </NetworkMap>
        <ToolHint />
        {tool === 'site' && <div className="draw-cross" />}
        {renaming !== null && <RenameBox key={renaming} id={renaming} />}
      </div>
      {menu && (
        <PointMenu
          label="Map menu"
          at={menu.client}
          items={menuFor(menu)}
          onClose={() => setMenu(null)}
        />
      )}
    </>
  );
}
