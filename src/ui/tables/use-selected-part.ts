import { useEffect } from 'react';
import type { Part } from '../../network/validate';
import { useView } from '../../store/view';

const PARTS: Part[] = ['sites', 'links', 'demands'];

/** Calls `show` when something is selected that the table now shown does not list. */
export function useSelectedPart(shown: string | null, show: (part: Part) => void): void {
  useEffect(
    () =>
      useView.subscribe(({ selection }, before) => {
        if (selection === before.selection || shown === 'matrix') return;
        const selected = PARTS.filter((part) => selection[part].length > 0);
        if (selected.length === 1 && selected[0] !== shown) show(selected[0]);
      }),
    [shown, show],
  );
}
