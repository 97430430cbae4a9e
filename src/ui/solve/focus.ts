import { create } from 'zustand';
import { isRunning } from '../../store/run-history';
import type { Run } from '../../store/run-history';
import { useRuns } from '../../store/runs';

/** A round of column generation, or one of the design's cycles. */
export interface Spotlight {
  kind: 'iteration' | 'cycle';
  index: number;
}

interface FocusState {
  spotlight: Spotlight | null;
  /** The next click on a site makes it the hub. */
  isPickingHub: boolean;
}

export const useFocus = create<FocusState>(() => ({ spotlight: null, isPickingHub: false }));

export function setSpotlight(spotlight: Spotlight | null): void {
  useFocus.setState({ spotlight });
}

export function setPickingHub(isPickingHub: boolean): void {
  useFocus.setState({ isPickingHub });
}

useRuns.subscribe((state, before) => {
  if (state.currentId !== before.currentId) setSpotlight(null);
});

/** What the user has stepped to or, while cycles are being generated, the newest round. */
export function useSpotlight(run: Run | undefined): Spotlight | null {
  const chosen = useFocus((state) => state.spotlight);
  const iterations = run?.result.iterations ?? [];
  const isGenerating = isRunning(run) && iterations.at(-1)?.cycle;
  return chosen ?? (isGenerating ? { kind: 'iteration', index: iterations.length - 1 } : null);
}
