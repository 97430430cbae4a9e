import { useRef } from 'react';
import { replaceItem } from '../../network/tools/edits';
import { editNetwork, useDocument } from '../../store/document';
import { useDrawing } from './drawing';

/** A field over the site being renamed. Enter or leaving it keeps the name; Escape does not. */
export function RenameBox({ id }: { id: string }) {
  const site = useDocument(({ network }) => network.sites.find((each) => each.id === id));
  const viewport = useDrawing((state) => state.viewport);
  const isCancelled = useRef(false);
  if (!site || !viewport) return null;
  const { x, y } = viewport.project(site);

  function finish(name: string): void {
    useDrawing.setState({ renaming: null });
    if (!site || isCancelled.current || name === '' || name === site.name) return;
    editNetwork('Rename a site', (network) => ({
      ...network,
      sites: replaceItem(network.sites, { ...site, name }),
    }));
  }

  return (
    <input
      className="input draw-rename"
      aria-label="Site name"
      autoFocus
      defaultValue={site.name}
      style={{
        left: `clamp(5rem, ${x}px, 100% - 5rem)`,
        top: `clamp(0rem, ${y + 12}px, 100% - 3rem)`,
      }}
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value.trim())}
      onKeyDown={({ key, currentTarget }) => {
        if (key !== 'Enter' && key !== 'Escape') return;
        isCancelled.current = key === 'Escape';
        currentTarget.parentElement?.querySelector<HTMLElement>('.map-surface')?.focus();
      }}
    />
  );
}
