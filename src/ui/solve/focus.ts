import { create } from 'zustand';
import { isRunning } from '../../store/run-history';
import type { Run } from '../../store/run-history';
import { currentRunOf, useRuns } from '../../store/runs';

/** A round of column generation, or one of the design's cycles. */
export interface Spotlight {
  kind: 'iteration' | 'cycle';
  index: number;
}

interface FocusState {
  spotlight: Spotlight | null;
  /** The round that has just arrived from the solver. */
  live: Spotlight | null;
  /** The next click on a site makes it the hub. */
  isPickingHub: boolean;
}

/** The map returns to the design once no new round has come for this long. */
const LIVE_MS = 900;

export const useFocus = create<FocusState>(() => ({
  spotlight: null,
  live: null,
  isPickingHub: false,
}));

export function setSpotlight(spotlight: Spotlight | null): void {
  useFocus.setState({ spotlight });
}

export function setPickingHub(isPickingHub: boolean): void {
  useFocus.setState({ isPickingHub });
}

let liveTimer: ReturnType<typeof setTimeout> | undefined;

useRuns.subscribe((state, before) => {
  if (state.currentId !== before.currentId)
    return useFocus.setState({ spotlight: null, live: null });
  const [count, countBefore] = [state, before].map(
    (each) => currentRunOf(each)?.result.iterations.length ?? 0,
  );
  if (count <= countBefore) return;
  useFocus.setState({ live: { kind: 'iteration', index: count - 1 } });
  clearTimeout(liveTimer);
  liveTimer = setTimeout(() => useFocus.setState({ live: null }), LIVE_MS);
});

/** What the user has stepped to or, while cycles are being generated, the newest round. */
export function useSpotlight(run: Run | undefined): Spotlight | null {
  return useFocus(({ spotlight, live }) => spotlight ?? (isRunning(run) ? live : null));
}
