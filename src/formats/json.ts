import { InputError, quote } from './input-error';
import { lineAt, MAX_NESTING, TOO_DEEP } from './text';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function keepInfinity(_key: string, value: unknown): unknown {
  return value === Infinity || value === -Infinity ? String(value) : value;
}

/** JSON with infinite numbers as text. The outer `levels` get a line for each member. */
export function toJson(value: unknown, levels = 0, indent = ''): string {
  if (levels === 0 || typeof value !== 'object' || value === null) {
    return JSON.stringify(value, keepInfinity);
  }
  const inner = `${indent}  `;
  const layOut = (member: unknown) => toJson(member, levels - 1, inner);
  const members = Array.isArray(value)
    ? value.map(layOut)
    : Object.entries(value)
        .filter(([, member]) => member !== undefined)
        .map(([key, member]) => `${JSON.stringify(key)}: ${layOut(member)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  if (members.length === 0) return open + close;
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** The offset just past the string that opens at `start`; past the text if it never closes. */
function endOfString(text: string, start: number): number {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== '"') offset += text[offset] === '\\' ? 2 : 1;
  return offset + 1;
}

function isString(token: string): boolean {
  try {
    return typeof JSON.parse(token) === 'string';
  } catch {
    return false;
  }
}

const SCALAR = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** Where JSON first goes wrong. Engines word their errors differently, and some give no place. */
function findSyntaxFault(text: string): { offset: number; reason: string } {
  const tokens = /[{}[\]:,"]|[^ \t\r\n{}[\]:,"]+/g;
  const closers: string[] = [];
  let expected: 'a value' | 'a name in double quotes' | '“:”' | 'a comma' = 'a value';
  let mayClose = false;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match[0] === '"') tokens.lastIndex = endOfString(text, match.index);
    if (tokens.lastIndex > text.length) break;
    const token = text.slice(match.index, tokens.lastIndex);
    const closer = closers.at(-1);
    if (mayClose && token === closer) {
      closers.pop();
      expected = 'a comma';
    } else if (expected === 'a value' && (token === '{' || token === '[')) {
      closers.push(token === '{' ? '}' : ']');
      if (token === '{') expected = 'a name in double quotes';
    } else if (expected === 'a value' && (SCALAR.test(token) || isString(token))) {
      expected = 'a comma';
    } else if (expected === 'a name in double quotes' && isString(token)) {
      expected = '“:”';
    } else if (expected === '“:”' && token === ':') {
      expected = 'a value';
    } else if (expected === 'a comma' && token === ',' && closer) {
      expected = closer === '}' ? 'a name in double quotes' : 'a value';
    } else {
      const wanted = expected === 'a comma' && !closer ? 'the end of the file' : expected;
      return { offset: match.index, reason: `Expected ${wanted}, but found ${quote(token)}.` };
    }
    mayClose = expected === 'a comma' || token === '{' || token === '[';
  }
  return { offset: text.trimEnd().length, reason: 'It ends too soon. Is it cut short?' };
}

function checkNesting(text: string, file?: string): void {
  const marks = /["{}[\]]/g;
  let depth = 0;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    if (match[0] === '"') marks.lastIndex = endOfString(text, match.index);
    else depth += match[0] === '{' || match[0] === '[' ? 1 : -1;
    if (depth > MAX_NESTING)
      throw new InputError(TOO_DEEP, { file, line: lineAt(text, match.index) });
  }
}

export function parseJson(text: string, file?: string): unknown {
  checkNesting(text, file);
  try {
    return JSON.parse(text);
  } catch {
    const { offset, reason } = findSyntaxFault(text);
    throw new InputError(`This is not valid JSON. ${reason}`, { file, line: lineAt(text, offset) });
  }
}
