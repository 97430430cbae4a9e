import type { Network } from '../../network/types';
import { useStudioMap } from '../map/use-studio-map';

/** The props that tie a map to the shared view and selection, whichever network it shows. */
export function useLinkedMap(network: Network) {
  const { network: open, view, onViewChange, ...selecting } = useStudioMap();
  // A view of the world means nothing on a plane, so a scenario on the other surface keeps its own.
  const viewing = network.surface === open.surface ? { view, onViewChange } : {};
  return { network, ...viewing, ...selecting };
}
