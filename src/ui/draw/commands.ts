import { Cable, Copy, Hand, MapPin, MousePointer2, MoveRight, Pencil, Trash2 } from 'lucide-react';
import type { Point } from '../../network/geometry';
import { editNetwork, rollBackGesture } from '../../store/document';
import { clearSelection, useView } from '../../store/view';
import type { Selection } from '../../store/view';
import type { Command } from '../controls/command';
import {
  deleteSelection,
  JOIN,
  pasteCopy,
  selectAll,
  selectedPart,
  withSelectionShifted,
} from './actions';
import { useDrawing, useRestingNetwork } from './drawing';
import type { ToolName } from './drawing';
import { cancelSketch, chooseTool, placeAt } from './tools';

const TOOL_BUTTONS: (Omit<Command, 'run'> & { tool: ToolName })[] = [
  { tool: 'select', label: 'Select', key: 'v', icon: MousePointer2 },
  { tool: 'pan', label: 'Pan', key: 'h', icon: Hand },
  { tool: 'site', label: 'Site', key: 's', icon: MapPin },
  { tool: 'link', label: 'Link', key: 'l', icon: Cable },
  { tool: 'demand', label: 'Demand', key: 'd', icon: MoveRight },
];

export function toolCommands(current: ToolName): Command[] {
  return TOOL_BUTTONS.map(({ tool, ...button }) => ({
    ...button,
    checked: tool === current,
    run: () => chooseTool(tool),
  }));
}

/** The selection without the ids of things that undo has removed. */
export function useLiveSelection(): Selection {
  const selection = useView((state) => state.selection);
  const network = useRestingNetwork();
  function present(part: keyof Selection): string[] {
    if (selection[part].length === 0) return [];
    const wanted = new Set(selection[part]);
    const found = new Set(network[part].flatMap(({ id }) => (wanted.has(id) ? id : [])));
    return selection[part].filter((id) => found.has(id));
  }
  return { sites: present('sites'), links: present('links'), demands: present('demands') };
}

export function selectionCommands({ sites, links, demands }: Selection) {
  const [source, target] = sites;
  return {
    rename: {
      label: 'Rename',
      key: 'F2',
      icon: Pencil,
      enabled: sites.length === 1,
      run: () => useDrawing.setState({ renaming: source }),
    },
    link: {
      label: 'Link the two sites',
      key: 'shift+l',
      icon: Cable,
      enabled: sites.length === 2,
      run: () => JOIN.link({ source, target }),
    },
    demand: {
      label: 'Add a demand between them',
      key: 'shift+d',
      icon: MoveRight,
      enabled: sites.length === 2,
      run: () => JOIN.demand({ source, target }),
    },
    duplicate: {
      label: 'Duplicate',
      key: 'mod+d',
      icon: Copy,
      enabled: sites.length > 0,
      run: () => pasteCopy(selectedPart()),
    },
    remove: {
      label: 'Delete',
      key: ['Delete', 'Backspace'],
      icon: Trash2,
      enabled: sites.length + links.length + demands.length > 0,
      run: deleteSelection,
    },
  } satisfies Record<string, Command>;
}

export const SELECT_ALL: Command = { label: 'Select all sites', key: 'mod+a', run: selectAll };

/** Each press of Escape steps back once: the gesture, the preview, the tool, the selection. */
function stepBack(): void {
  if (cancelSketch()) return;
  const { fill, tool } = useDrawing.getState();
  if (fill) rollBackGesture();
  else if (tool !== 'select') chooseTool('select');
  else clearSelection();
}

function placeAtCentre(): void {
  const { width, height, invert } = useDrawing.getState().viewport!;
  const pixel = { x: width / 2, y: height / 2 };
  placeAt({ pixel, position: invert(pixel), altKey: false });
}

const NUDGE_PIXELS = 8;
const NUDGES: Record<string, Point> = {
  Left: { x: -NUDGE_PIXELS, y: 0 },
  Right: { x: NUDGE_PIXELS, y: 0 },
  Up: { x: 0, y: -NUDGE_PIXELS },
  Down: { x: 0, y: NUDGE_PIXELS },
};

/** The browser turns these keys into clipboard events, so they are listed but not bound. */
const CLIPBOARD_KEYS = Object.entries({ Copy: 'mod+c', Cut: 'mod+x', Paste: 'mod+v' }).map(
  ([label, key]): Command => ({ label, key, enabled: false, run() {} }),
);

export function drawShortcuts(tool: ToolName, selection: Selection): Command[] {
  const nudges = Object.entries(NUDGES).map(([direction, pixels]) => ({
    label: `Move the selected sites ${direction.toLowerCase()}`,
    key: `Arrow${direction}`,
    enabled: tool === 'select' && selection.sites.length > 0,
    run: () =>
      editNetwork('Move sites', (network, pricing) =>
        withSelectionShifted(network, pricing, pixels),
      ),
  }));
  return [
    ...toolCommands(tool).map((command) => ({ ...command, label: `${command.label} tool` })),
    {
      label: 'Site tool: place one at the cross',
      key: 'Enter',
      enabled: tool === 'site',
      run: placeAtCentre,
    },
    ...Object.values(selectionCommands(selection)),
    ...CLIPBOARD_KEYS,
    SELECT_ALL,
    ...nudges,
    { label: 'Cancel', key: 'Escape', run: stepBack },
  ];
}
