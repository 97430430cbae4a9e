import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** A file or folder of the reference data, which is not part of this repository. */
export function dataPath(...parts: string[]) {
  const folder = process.env.SPANWRIGHT_DATA ?? '../shared/data';
  if (!existsSync(folder)) throw new Error(`No data in ${folder}. Set SPANWRIGHT_DATA.`);
  return resolve(folder, ...parts);
}

export function readData(...parts: string[]) {
  return readFileSync(dataPath(...parts));
}
