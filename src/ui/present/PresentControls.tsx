import './present.css';
import { Minimize, Presentation } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useView } from '../../store/view';
import { CommandButton } from '../controls/Button';
import { useShortcuts } from '../controls/command';
import type { Command } from '../controls/command';
import { startPresenting, stopPresenting } from './presenting';

const SolveControls = lazy(() => import('./SolveControls'));

export const PRESENT: Command = {
  label: 'Present',
  key: 'p',
  icon: Presentation,
  hint: 'Full screen, with large type and thick lines',
  run: startPresenting,
};

const STOP: Command = { label: 'Stop presenting', key: 'p', icon: Minimize, run: stopPresenting };

/** The header's way into presenting and, while it lasts, the few controls that a lecturer needs. */
export function PresentControls() {
  const presenting = useView((state) => state.presenting);
  const isSolving = useView((state) => state.mode === 'solve');
  const command = presenting ? STOP : PRESENT;
  useShortcuts([command]);
  return (
    <div className="present-controls">
      <Suspense>{presenting && isSolving && <SolveControls />}</Suspense>
      <CommandButton command={command} iconOnly />
    </div>
  );
}
