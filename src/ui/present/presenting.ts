import { useView } from '../../store/view';

let foldedBefore = useView.getState().folded;

/** Enlarges everything, gives the map the panels' room, and fills the screen if it may. */
export function startPresenting(): void {
  foldedBefore = useView.getState().folded;
  useView.setState({ presenting: true, folded: { left: true, right: true, drawer: true } });
  // A browser that refuses full screen still presents, in its window.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export function stopPresenting(): void {
  if (!useView.getState().presenting) return;
  useView.setState({ presenting: false, folded: foldedBefore });
  if (document.fullscreenElement) void document.exitFullscreen();
}

// The browser keeps Escape for itself while the screen is full.
document.addEventListener('fullscreenchange', () => {
  if (!document.fullscreenElement) stopPresenting();
});
