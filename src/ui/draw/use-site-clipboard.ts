import type { Network } from '../../network/types';
import { newProjectId, useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { useClipboard } from '../tables/use-clipboard';
import { deleteSelection, pasteCopy, selectedPart } from './actions';

const CLIP_TYPE = 'application/x-spanwright-sites';

/** The sites stay here. The clipboard holds a ticket, which shows that they are the latest copy. */
let clip: { ticket: string; part: Network; pastes: number } | null = null;

function copy(clipboard: DataTransfer): boolean {
  const part = selectedPart();
  if (part.sites.length === 0 || getSelection()?.isCollapsed === false) return false;
  clip = { ticket: newProjectId(), part, pastes: 0 };
  clipboard.setData(CLIP_TYPE, clip.ticket);
  clipboard.setData('text/plain', part.sites.map((site) => site.name).join(', '));
  return true;
}

function cut(clipboard: DataTransfer): boolean {
  const isCopied = copy(clipboard);
  if (isCopied) deleteSelection();
  return isCopied;
}

function paste(clipboard: DataTransfer): boolean {
  if (!clipboard.types.includes(CLIP_TYPE)) return false;
  if (clipboard.getData(CLIP_TYPE) !== clip?.ticket) {
    notify('Sites can be pasted only in the tab where they were copied.');
  } else if (clip.part.surface !== useDocument.getState().network.surface) {
    notify('Sites cannot be pasted between the world map and a plane.');
  } else pasteCopy(clip.part, ++clip.pastes);
  return true;
}

/** Copies, cuts and pastes the selected sites, with the links and demands between them. */
export function useSiteClipboard(): void {
  useClipboard('copy', copy);
  useClipboard('cut', cut);
  useClipboard('paste', paste);
}
