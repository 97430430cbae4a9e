import type { LucideIcon } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { RefObject } from 'react';

/** One thing the user can do, behind a button, a menu item and a shortcut alike. */
export interface Command {
  label: string;
  /** Such as `s`, `Delete` or `mod+shift+z`, where `mod` is Ctrl or ⌘. A list shows its first. */
  key?: string | string[];
  icon?: LucideIcon;
  /** True unless given. */
  enabled?: boolean;
  /** What it does or, while it is disabled, why it cannot. */
  hint?: string;
  /** For a command that switches something on and off. */
  checked?: boolean;
  run(): void;
}

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Record<string, string> = {
  mod: IS_APPLE ? '⌘' : 'Ctrl',
  Escape: 'Esc',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ' ': 'Space',
};

function keysOf(command: Command): string[] {
  return [command.key ?? []].flat();
}

/** Splits at each plus that joins two parts, so that `+` can itself be a key. */
function partsOf(key: string): string[] {
  return key.split(/\+(?=.)/);
}

export function shortcutLabel(command: Command): string | undefined {
  const [key] = keysOf(command);
  if (key === undefined) return undefined;
  return partsOf(key)
    .map((part) => KEY_NAMES[part] ?? part[0].toUpperCase() + part.slice(1))
    .join(' ');
}

function matches(key: string, event: KeyboardEvent): boolean {
  const parts = partsOf(key);
  const name = parts[parts.length - 1];
  // Which symbols need Shift depends on the keyboard's layout.
  const isSymbol = /^[^a-z ]$/i.test(name);
  return (
    name.toLowerCase() === event.key.toLowerCase() &&
    parts.includes('mod') === (event.ctrlKey || event.metaKey) &&
    parts.includes('alt') === event.altKey &&
    (isSymbol || parts.includes('shift') === event.shiftKey)
  );
}

const TYPING = 'textarea, select, input:not([type=checkbox], [type=radio], [type=range])';
const OVERLAYS = '[role=dialog], [role=menu]';

/** Whether the focused control has its own use for this key. */
function belongsToControl(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (!(target instanceof Element)) return false;
  if (target.closest(OVERLAYS)) return true;
  if (key === 'Enter' && (event.ctrlKey || event.metaKey)) return false;
  if (target.closest(TYPING)) return true;
  if (key === 'Enter' || key === ' ') return target.closest('button, a, summary, input') !== null;
  return key.startsWith('Arrow') && target.closest('input') !== null;
}

const mounted: RefObject<Command[]>[] = [];

/** The commands whose shortcuts are live on the present screen. */
export function activeShortcuts(): Command[] {
  return mounted.flatMap((commands) => commands.current).filter((command) => command.key);
}

export function shortcutFor(event: KeyboardEvent): Command | undefined {
  return activeShortcuts().findLast(
    (each) => each.enabled !== false && keysOf(each).some((key) => matches(key, event)),
  );
}

function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || belongsToControl(event)) return;
  const command = shortcutFor(event);
  if (!command) return;
  event.preventDefault();
  command.run();
}

/** Binds the commands' keys while the component is mounted. The latest mounted wins a clash. */
export function useShortcuts(commands: Command[]): void {
  const latest = useRef(commands);
  useEffect(() => {
    latest.current = commands;
  });
  useEffect(() => {
    mounted.push(latest);
    window.addEventListener('keydown', runShortcut);
    return () => void mounted.splice(mounted.indexOf(latest), 1);
  }, []);
}
