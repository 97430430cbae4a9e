import { Inflate } from 'fflate';
import { MAX_BYTES } from './text';

/** Deflate packs at most about 1,000 to 1, so one slice unpacks to a few megabytes at most. */
const SLICE_BYTES = 4096;

/** Unpacks deflated data; null as soon as it grows past the limit. Throws if it is damaged. */
export function inflateBounded(packed: Uint8Array): Uint8Array | null {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let start = 0; start < packed.length; start += SLICE_BYTES) {
    const end = start + SLICE_BYTES;
    stream.push(packed.subarray(start, end), end >= packed.length);
    if (size > MAX_BYTES) return null;
  }
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
