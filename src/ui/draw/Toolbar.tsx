import type { Network } from '../../network/types';
import { useDocument } from '../../store/document';
import { CommandButton } from '../controls/Button';
import { toolCommands } from './commands';
import { useDrawing } from './drawing';
import type { ToolName } from './drawing';

function hintFor(tool: ToolName, { sites, surface }: Network, isJoining: boolean): string {
  if (tool === 'pan') return 'Drag to move the map.';
  if (tool === 'site') {
    return surface === 'world'
      ? 'Click a city, or anywhere else, to place a site. Drag to move the map.'
      : 'Click to place a site. Drag to move the map.';
  }
  if (tool === 'select') {
    return sites.length === 0
      ? 'Choose Site, then click the map.'
      : 'Drag a site to move it, or the ground to select several.';
  }
  if (sites.length < 2) return `A ${tool} needs two sites. Place those first.`;
  return isJoining ? 'Now the site at its other end.' : `Drag from site to site for a ${tool}.`;
}

export function Toolbar() {
  const tool = useDrawing((state) => state.tool);
  const isJoining = useDrawing((state) => state.sketch?.kind === 'line');
  const hint = useDocument(({ network }) => hintFor(tool, network, isJoining));
  return (
    <div className="draw-top">
      <div className="draw-toolbar" role="group" aria-label="Tools">
        {toolCommands(tool).map((command) => (
          <CommandButton key={command.label} command={command} variant="quiet" />
        ))}
      </div>
      <p className="hint" role="status">
        {hint}
      </p>
    </div>
  );
}
