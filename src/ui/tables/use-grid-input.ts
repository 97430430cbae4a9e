import Papa from 'papaparse';
import { useState } from 'react';
import type { KeyboardEvent, RefObject } from 'react';
import { isNumeric } from '../../formats/numbers';
import { exactText, refusalOf } from './columns';
import type { Choosing, Sheet } from './sheet';
import { useClipboard } from './use-clipboard';
import type { Block, Cell } from './write-cells';

export const HEADER_ROW = -1;
const PAGE_ROWS = 10;

const MOVES: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function pastedBlock(text: string): Block {
  return Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data;
}

/** A spreadsheet's keys and clipboard: the active cell, the text being typed, and its refusal. */
export function useGridInput(sheet: Sheet, grid: RefObject<HTMLElement | null>) {
  const [wanted, setWanted] = useState<Cell>({ row: 0, column: 0 });
  const [draft, setDraft] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);

  function within({ row, column }: Cell): Cell {
    const lastRow = sheet.newRow ? sheet.rowCount : sheet.rowCount - 1;
    const clamped = Math.max(HEADER_ROW, Math.min(row, lastRow));
    const lastColumn = clamped === sheet.rowCount ? 0 : sheet.headings.length - 1;
    return { row: clamped, column: Math.max(0, Math.min(column, lastColumn)) };
  }
  const isItem = ({ row }: Cell) => row > HEADER_ROW && row < sheet.rowCount;
  const active = within(wanted);
  const hasFocus = () => document.activeElement === grid.current;

  function stopEditing(): void {
    setDraft(null);
    setRefusal(null);
  }

  function goTo(cell: Cell, how: Choosing = 'only'): void {
    const next = within(cell);
    stopEditing();
    setWanted(next);
    if (isItem(next)) sheet.choose(next, how);
  }

  function write(block: Block): boolean {
    const reason = refusalOf(() => sheet.write(active, block));
    setRefusal(reason);
    return reason === null;
  }

  /** Whether the draft, if there is one, was accepted. */
  function commit(): boolean {
    const isChanged = draft !== null && draft !== exactText(sheet.value(active));
    if (isChanged && !write([[draft]])) return false;
    stopEditing();
    return true;
  }

  function edit(text?: string): void {
    if (!isItem(active) || !sheet.isEditable(active)) return;
    setDraft(text ?? exactText(sheet.value(active)));
  }

  function activate(): void {
    if (active.row === HEADER_ROW) sheet.sortBy?.(active.column);
    else if (isItem(active)) edit();
    else sheet.newRow?.add();
  }

  function onGridKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.target !== grid.current || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in MOVES) {
      const [down, across] = MOVES[key];
      const next = { row: active.row + down, column: active.column + across };
      goTo(next, event.shiftKey ? 'range' : 'only');
    } else if (key === 'Enter' || key === 'F2') activate();
    else if (key === 'Backspace') edit('');
    else if (key === 'Escape' && refusal) setRefusal(null);
    else if (key.length === 1) edit(key);
    else return;
    event.preventDefault();
  }

  function onEditorKey(event: KeyboardEvent): void {
    const { key } = event;
    if (!['Enter', 'Tab', 'Escape'].includes(key) || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const step = event.shiftKey ? -1 : 1;
    if (key === 'Escape') stopEditing();
    else if (!commit()) return;
    else if (key === 'Tab') setWanted({ ...active, column: active.column + step });
    else if (isItem({ ...active, row: active.row + step })) {
      goTo({ ...active, row: active.row + step });
    }
    grid.current?.focus();
  }

  function paste(clipboard: DataTransfer): boolean {
    if (!hasFocus() || active.row === HEADER_ROW) return false;
    const block = pastedBlock(clipboard.getData('text/plain'));
    // A table with headers of its own is left for the importer, which matches columns by name.
    const hasHeaders =
      block.length > 1 &&
      !block[0].some(isNumeric) &&
      block[1].some(isNumeric) &&
      block[0].length > 1;
    if (block.length === 0 || hasHeaders) return false;
    write(block);
    return true;
  }

  function copy(clipboard: DataTransfer): boolean {
    if (!hasFocus() || !isItem(active)) return false;
    // A negative number is no formula, though it starts as one might.
    const options = { delimiter: '\t', escapeFormulae: /^(?!-[\d.]+$)[=+\-@]/ };
    clipboard.setData('text/plain', Papa.unparse(sheet.copy(active), options));
    return true;
  }

  useClipboard('paste', paste, 'first');
  useClipboard('copy', copy, 'first');

  return {
    active,
    draft,
    refusal,
    setDraft,
    setWanted,
    goTo,
    edit,
    commit,
    onGridKey,
    onEditorKey,
  };
}
