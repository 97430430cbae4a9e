import type { Pricing } from '../network/tools/pricing';
import type { Network } from '../network/types';
import type { DecimalMark } from './numbers';
import type { Project } from './project/project';
import type { Field, TableKind } from './records/fields';

/** A file, or pasted cells under any name. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** How to read a table. */
export interface TableLayout {
  holds: TableKind | 'matrix' | 'nothing';
  /** A position in the question's `rows`; -1 when the table has no header. */
  headerRow: number;
  /** The field of each column. A matrix has none. */
  columns: (Field | null)[];
  decimalMark?: DecimalMark;
}

/** A table that can be read in more than one way. */
export interface TableQuestion {
  /** Read again with the chosen layout under this key of `answers`. */
  key: string;
  about: 'columns' | 'decimal-mark';
  /** Names the file and what is unclear. */
  message: string;
  /** The first rows that are not blank, all of one length. */
  rows: string[][];
  guess: TableLayout;
}

export interface ImportOptions {
  /** The open network, when the files add to it. */
  base?: Network;
  /** Prices the links that come without costs. */
  pricing?: Pricing;
  answers?: Record<string, TableLayout>;
  /** For the tables whose numbers do not show theirs. */
  decimalMark?: DecimalMark;
}

export interface Note {
  /** `missing` is what the network still needs before it can be solved. */
  kind: 'missing' | 'assumed' | 'left-out' | 'caution';
  text: string;
}

export interface ImportReport {
  /** A line for each file: its format and what it held. */
  read: string[];
  notes: Note[];
}

export type ImportOutcome =
  | { kind: 'network'; network: Network; report: ImportReport }
  | { kind: 'project'; project: Project; report: ImportReport }
  | { kind: 'question'; question: TableQuestion };
