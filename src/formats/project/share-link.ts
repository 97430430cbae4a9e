import { deflateSync, strFromU8, strToU8 } from 'fflate';
import { inflateBounded } from '../inflate';
import { InputError } from '../input-error';
import type { Project } from './project';
import { readProject } from './read-project';
import { writeProject } from './write-project';

const LINK_VERSION = 1;

/** Browsers take far more, but mail and chat programs cut longer links. */
const LONGEST_FRAGMENT = 32_000;

/** What a link opens into, other than the studio's usual view. Steps count from 1. */
export type Opening = { mode: 'lesson'; lesson: string; step: number } | { mode: 'exercise' };

export interface Shared {
  /** Its results and scenarios do not travel. A link to a lesson needs no project. */
  project?: Project;
  opening?: Opening;
}

function pack(project: Project): string {
  const text = writeProject({ ...project, results: [], scenarios: [] });
  const base64 = btoa(strFromU8(deflateSync(strToU8(text), { level: 9 }), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): Project {
  const damaged = 'This link is damaged or cut short. Ask for it again, or for the project file.';
  let bytes: Uint8Array | null;
  try {
    bytes = inflateBounded(strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true));
  } catch {
    throw new InputError(damaged);
  }
  if (bytes === null) throw new InputError('This link unpacks to more than 50 MB.');
  if (bytes.length === 0) throw new InputError(damaged);
  return readProject(strFromU8(bytes), 'The shared link').project;
}

/** The address's fragment, with its `#`; null when it would be too long to pass on. */
export function writeShareFragment({ project, opening }: Shared): string | null {
  const fields = new URLSearchParams({ share: String(LINK_VERSION) });
  for (const [key, value] of Object.entries(opening ?? {})) fields.set(key, String(value));
  if (project) fields.set('project', pack(project));
  const fragment = `#${fields}`;
  return fragment.length > LONGEST_FRAGMENT ? null : fragment;
}

function readOpening(fields: URLSearchParams): Opening | undefined {
  const mode = fields.get('mode');
  if (mode === null) return undefined;
  if (mode === 'exercise') return { mode };
  const lesson = fields.get('lesson');
  const step = Number(fields.get('step') ?? 1);
  if (mode === 'lesson' && lesson && Number.isInteger(step) && step >= 1) {
    return { mode, lesson, step };
  }
  throw new InputError('This link does not say properly what to open. Ask for it again.');
}

/** What a fragment shares; null for one that does not start with `#share=`. */
export function readShareFragment(fragment: string): Shared | null {
  if (!fragment.startsWith('#share=')) return null;
  const fields = new URLSearchParams(fragment.slice(1));
  if (Number(fields.get('share')) > LINK_VERSION) {
    throw new InputError('This link was made by a newer Spanwright. Update Spanwright to open it.');
  }
  const opening = readOpening(fields);
  const packed = fields.get('project');
  if (packed === null && opening?.mode === 'lesson') return { opening };
  return { project: unpack(packed ?? ''), opening };
}
