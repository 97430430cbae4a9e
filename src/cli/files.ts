import { createReadStream } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import type { ImportReport, InputFile } from '../formats/import';
import { InputError } from '../formats/input-error';
import { newProject } from '../formats/project/project';
import type { Project } from '../formats/project/project';
import { checkSize } from '../formats/text';
import type { Flag, Given } from './command';
import { choiceOf } from './flags';
import { inform } from './output';

export const DECIMAL_FLAG: Flag = {
  name: 'decimal',
  value: 'point|comma',
  help: 'The decimal mark of tables, where their numbers do not show it.',
};

const STANDARD_STREAM = '-';

const FILE_FAULTS = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'There is no such file or folder.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'Permission is denied.'],
  ['ENOSPC', 'The disk is full.'],
]);

function fileError(error: unknown, file: string): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(FILE_FAULTS.get(code) ?? message, { file });
}

/** Reads as a stream, so that a pipe works and a huge file is refused early. */
async function readInput(path: string): Promise<InputFile> {
  const name = path === STANDARD_STREAM ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_STREAM ? process.stdin : createReadStream(path)) {
      checkSize((size += chunk.length), name);
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(error, name);
  }
  return { name, bytes: Buffer.concat(chunks) };
}

/** The files as one project. A bare network gets the default problem and settings. */
export async function openFiles(
  paths: string[],
  given: Given,
): Promise<{ project: Project; report: ImportReport }> {
  if (paths.length === 0) throw new InputError('Name at least one file to read.');
  const decimal = choiceOf(given, DECIMAL_FLAG.name, ['point', 'comma']);
  const decimalMark = decimal && ({ point: '.', comma: ',' } as const)[decimal];
  const files = await Promise.all(paths.map(readInput));
  const { readFiles } = await import('../formats/read-files');
  const outcome = readFiles(files, { decimalMark });
  if (outcome.kind === 'question') {
    const { about, message } = outcome.question;
    const remedy =
      about === 'decimal-mark'
        ? 'Add --decimal point or --decimal comma.'
        : 'Rename the headers, or open it in the studio to match the columns.';
    throw new InputError(`${message} ${remedy}`);
  }
  const project = outcome.kind === 'project' ? outcome.project : newProject(outcome.network);
  return { project, report: outcome.report };
}

export function informOfNotes({ notes }: ImportReport): void {
  for (const { text } of notes) inform(`note: ${text}`);
}

/** Refuses to put a file in place of one that it was made from. */
export async function checkNotAnInput(output: string, inputs: string[]): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [output, ...inputs].map((path) => stat(path).catch(() => undefined)),
  );
  if (target && sources.some((source) => source?.ino === target.ino && source.dev === target.dev)) {
    throw new InputError('This is one of the files being read. Choose another name.', {
      file: output,
    });
  }
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  if (path === STANDARD_STREAM) return void process.stdout.write(content);
  try {
    await writeFile(path, content);
  } catch (error) {
    throw fileError(error, path);
  }
  inform(`Wrote ${path}`);
}
