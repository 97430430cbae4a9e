import { History } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { isRunning } from '../../store/run-history';
import type { Run } from '../../store/run-history';
import { IconButton } from '../controls/Button';

const ReplayDialog = lazy(() => import('./ReplayDialog'));

export function canReplay(run: Run): boolean {
  return !isRunning(run) && run.result.trace.length > 0;
}

export function ReplayButton({ run }: { run: Run }) {
  const [isOpen, setOpen] = useState(false);
  if (!canReplay(run)) return null;
  return (
    <>
      <IconButton icon={History} label="Replay this solve" onClick={() => setOpen(true)} />
      <Suspense>{isOpen && <ReplayDialog first={run} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
