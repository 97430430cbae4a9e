import { useLayoutEffect } from 'react';
import { useDocument } from '../../store/document';
import { clearSelection, select, setMapView, toggleSelected, useView } from '../../store/view';
import type { MapEvent } from './use-pointer';
import { fitView } from './viewport';

function selectClicked({ target, isAdditive }: MapEvent): void {
  if (!target) return isAdditive ? undefined : clearSelection();
  const kind = `${target.kind}s` as const;
  if (isAdditive) toggleSelected(kind, target.id);
  else select({ [kind]: [target.id] });
}

/**
 * The props that tie a map to the open project: its network, and the view and selection that all
 * modes share. The view holds still while the network is edited.
 */
export function useStudioMap() {
  const network = useDocument((state) => state.network);
  const selection = useView((state) => state.selection);
  const stored = useView((state) => state.mapView);
  const suits = stored && (stored.projection === 'plane') === (network.surface === 'plane');
  const view = suits ? stored : fitView(network);
  useLayoutEffect(() => {
    if (!suits) setMapView(view);
  }, [suits, view]);
  return { network, selection, view, onViewChange: setMapView, onClick: selectClicked };
}
