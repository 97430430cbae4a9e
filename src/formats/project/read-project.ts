import { problemLabel, whyNotSolvable } from '../../design/applicability';
import { EMPTY_RESULT, gapOf, isCheaper } from '../../design/result';
import type { Result } from '../../design/result';
import { verifyDesign } from '../../design/verify/verify';
import { networkFault } from '../../network/validate';
import { InputError, quote } from '../input-error';
import { isObject, parseJson } from '../json';
import type { JsonObject } from '../json';
import type { Project, Solved } from './project';
import { projectSchema, resultSchema } from './schema';
import type { StoredSolved } from './schema';
import { PROJECT_FORMAT, PROJECT_VERSION } from './write-project';

export interface OpenedProject {
  project: Project;
  /** One for each stored result that was left out. */
  warnings: string[];
}

/** The first turns version 1 into version 2, and so on. */
const MIGRATIONS: ((stored: JsonObject) => JsonObject)[] = [];

export function isProject(json: unknown): json is JsonObject {
  return isObject(json) && json.format === PROJECT_FORMAT;
}

function migrated(json: unknown, file?: string): JsonObject {
  if (!isProject(json)) throw new InputError('This is not a Spanwright project.', { file });
  const { version } = json;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError('Expected a whole number from 1.', { file, field: 'version' });
  }
  if (version > PROJECT_VERSION) {
    throw new InputError(
      `This project was saved by a newer Spanwright (format version ${version}; this one reads ` +
        `up to ${PROJECT_VERSION}). Update Spanwright to open it.`,
      { file },
    );
  }
  return MIGRATIONS.slice(version - 1).reduce((stored, migrate) => migrate(stored), json);
}

function fieldName(path: PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').slice(1);
}

function resultFault({ network, problem, settings, result }: Solved): string | null {
  const { status, design, bound } = result;
  const claimsDesign = status === 'optimal' || status === 'feasible';
  if (claimsDesign !== (design !== null)) return 'Its status does not match its design.';
  if (design === null) return null;
  if (bound !== null && isCheaper(design.cost, bound)) return 'Its bound is above its cost.';
  if (status === 'optimal' && gapOf(result) !== 0) return 'It is called optimal, but has a gap.';
  return (
    whyNotSolvable(network, problem, settings.formulation) ??
    verifyDesign(network, problem, design)[0] ??
    null
  );
}

/** Migrates and validates a parsed project, and verifies each of its designs again. */
export function restoreProject(json: unknown, file?: string): OpenedProject {
  const parsed = projectSchema.safeParse(migrated(json, file));
  if (!parsed.success) {
    const [{ message, path }] = parsed.error.issues;
    throw new InputError(`${message}.`, { file, field: fieldName(path) });
  }
  const { earlierNetworks, results, scenarios, ...current } = parsed.data;
  for (const network of [current.network, ...earlierNetworks]) {
    const fault = networkFault(network);
    if (fault !== null) throw new InputError(fault, { file });
  }
  const warnings: string[] = [];

  function restore(stored: StoredSolved, title: string): Solved {
    const { earlierNetwork, problem, settings } = stored;
    const network =
      earlierNetwork === undefined ? current.network : earlierNetworks[earlierNetwork];
    const result = resultSchema.safeParse(stored.result).data;
    const solved = network && result && { network, problem, settings, result };
    const fault = solved ? resultFault(solved) : 'It is damaged.';
    if (solved && fault === null) return solved;
    const message = `${title} did not pass verification and was left out. ${fault}`;
    warnings.push(message);
    const emptied: Result = { ...EMPTY_RESULT, ending: 'fault', message };
    return { network: network ?? current.network, problem, settings, result: emptied };
  }

  const project: Project = {
    ...current,
    results: results.map((one) => restore(one, `The stored result (${problemLabel(one.problem)})`)),
    scenarios: scenarios.map(({ id, name, ...one }) => ({
      id,
      name,
      ...restore(one, `The result of scenario ${quote(name)}`),
    })),
  };
  return { project, warnings };
}

/** Opens the text of a file, an autosave or a share link. */
export function readProject(text: string, file?: string): OpenedProject {
  return restoreProject(parseJson(text, file), file);
}
