import type { Draft } from './draft';

export const PATHS_NOT_USED =
  'The admissible paths in the file are not used: a demand may take any path.';

const UNIT_LABELS = new Map([
  ['BITPERSEC', 'bit/s'],
  ['KBITPERSEC', 'kbit/s'],
  ['MBITPERSEC', 'Mbit/s'],
  ['GBITPERSEC', 'Gbit/s'],
]);

/** Takes what we use from an entry of the meta section, which both SNDlib formats have. */
export function applyMeta(draft: Draft, key: string, value: string): void {
  if (value === '') return;
  if (key.toLowerCase() === 'origin') draft.description = value;
  if (key.toLowerCase() === 'unit') {
    draft.units = { traffic: UNIT_LABELS.get(value.toUpperCase()) ?? value };
  }
}
