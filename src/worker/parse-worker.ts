import type { ImportOptions, ImportOutcome } from '../formats/import';
import { InputError } from '../formats/input-error';
import type { Place } from '../formats/input-error';
import { readFiles } from '../formats/read-files';
import { checkSize } from '../formats/text';

export interface ParseRequest {
  files: File[];
  options: ImportOptions;
}

export type ParseReply = { outcome: ImportOutcome } | { reason: string; place: Place };

async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError('This cannot be read. Is it a folder, or has it moved?', {
      file: file.name,
    });
  }
}

async function replyTo({ files, options }: ParseRequest): Promise<ParseReply> {
  try {
    const inputs = [];
    let total = 0;
    for (const file of files) {
      checkSize((total += file.size), file.name);
      inputs.push({ name: file.name, bytes: await bytesOf(file) });
    }
    return { outcome: readFiles(inputs, options) };
  } catch (error) {
    if (error instanceof InputError) return { reason: error.reason, place: error.place };
    return { reason: `Reading failed through a fault in Spanwright. ${String(error)}`, place: {} };
  }
}

self.onmessage = async ({ data }: MessageEvent<ParseRequest>) =>
  self.postMessage(await replyTo(data));
