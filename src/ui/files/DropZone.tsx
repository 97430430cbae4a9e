import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useClipboard } from '../tables/use-clipboard';
import { importFiles } from './importing';

/** Spreadsheets put a picture of the cells on the clipboard too, so text comes before files. */
function importPasted(clipboard: DataTransfer): boolean {
  const text = clipboard.getData('text/plain');
  const isTable = text.trim().includes('\n') || /^\s*[{<]/.test(text);
  const files = isTable ? [new File([text], 'Pasted cells')] : [...clipboard.files];
  importFiles(files, 'either');
  return files.length > 0;
}

/** Takes files dropped, and tables pasted, anywhere on the page. */
export function DropZone() {
  const [isOver, setOver] = useState(false);
  useClipboard('paste', importPasted, 'fallback');

  useEffect(() => {
    const listening = new AbortController();
    // Each element on the way reports its own entering and leaving.
    let depth = 0;
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth--;
      if (event.type === 'drop') {
        depth = 0;
        importFiles([...event.dataTransfer.files], 'either');
      }
      setOver(depth > 0);
    }
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-zone">
      <p>
        <FileUp aria-hidden /> Drop to open. Several files make one network.
      </p>
    </div>
  );
}
