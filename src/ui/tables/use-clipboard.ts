import { useEffect, useEffectEvent } from 'react';

const TYPING = 'input, textarea, [role=dialog]';

/**
 * Offers each copy, cut or paste outside a text field to `handle`, which returns whether it took
 * it. Browsers aim these events at the text selection, not at the focus, so they are caught on the
 * document; a `fallback` handler is offered only what the others leave.
 */
export function useClipboard(
  type: 'copy' | 'cut' | 'paste',
  handle: (clipboard: DataTransfer) => boolean,
  rank: 'first' | 'usual' | 'fallback' = 'usual',
): void {
  const offer = useEffectEvent((event: Event) => {
    if (!(event instanceof ClipboardEvent) || !event.clipboardData) return;
    if (event.defaultPrevented || document.activeElement?.closest(TYPING)) return;
    if (handle(event.clipboardData)) event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: Event) => offer(event);
    const target = rank === 'fallback' ? window : document;
    const options = { capture: rank === 'first' };
    target.addEventListener(type, listener, options);
    return () => target.removeEventListener(type, listener, options);
  }, [type, rank]);
}
