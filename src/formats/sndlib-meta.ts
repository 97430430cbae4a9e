import type { Network } from '../network/types';
import type { Draft } from './draft';
import { oneLine } from './text';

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
    draft.units.traffic = UNIT_LABELS.get(value.toUpperCase()) ?? value;
  }
}

/** The entries of the meta section for a network, each on one line. */
export function metaOf({ description = '', units }: Network): [key: string, value: string][] {
  const code = [...UNIT_LABELS].find(([, label]) => label === units.traffic)?.[0];
  const entries = Object.entries({ unit: code ?? units.traffic, origin: description });
  return entries.filter(([, value]) => value.trim()).map(([key, value]) => [key, oneLine(value)]);
}
