import { InputError, quote } from './input-error';
import type { Place } from './input-error';

export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const UNLIMITED = /^(unlimited|inf|infinity|∞)$/i;
const CURRENCY = /^\p{Sc}\s?|\s?\p{Sc}$/u;
const LONGEST_NUMBER = 64;

/** Thousands in threes, or in India's twos and then a three. */
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?[1-9](\d{0,2}([,'’\s]\d{3})+|\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.'’\s]\d{3})+(,\d*)?$/,
};

/** The number that a text spells with the given decimal mark; NaN when it spells none. */
export function numberWith(mark: DecimalMark, text: string): number {
  if (text.length > LONGEST_NUMBER) return NaN;
  if (mark === '.' && PLAIN.test(text)) return Number(text);
  const bare = text.normalize('NFKC').trim().replace('−', '-').replace(CURRENCY, '');
  if (GROUPED[mark].test(bare)) {
    const separators = mark === '.' ? /[,'’\s]/g : /[.'’\s]/g;
    return Number(bare.replace(separators, '').replace(',', '.'));
  }
  if (mark === ',' && bare.includes('.')) return NaN;
  const pointed = bare.replace(mark, '.');
  return PLAIN.test(pointed) ? Number(pointed) : NaN;
}

export function isNumeric(text: string): boolean {
  return !Number.isNaN(numberWith('.', text)) || !Number.isNaN(numberWith(',', text));
}

export function isUnlimited(text: string): boolean {
  return UNLIMITED.test(text);
}

/** The decimal mark shown by the first text that can be read in one way only. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const fitsPoint = !Number.isNaN(numberWith('.', text));
    const fitsComma = !Number.isNaN(numberWith(',', text));
    if (fitsPoint !== fitsComma) return fitsPoint ? '.' : ',';
  }
  return undefined;
}

/** A number such as 1,234, which nothing else in its file explains. */
export class AmbiguousNumber extends InputError {}

function readEitherWay(text: string, place: Place): number {
  const withPoint = numberWith('.', text);
  const withComma = numberWith(',', text);
  if (Number.isNaN(withPoint)) return withComma;
  if (Number.isNaN(withComma) || withPoint === withComma) return withPoint;
  throw new AmbiguousNumber(
    `${quote(text)} could be ${withPoint} or ${withComma}. Say which mark is the decimal one.`,
    place,
  );
}

/** Reads a number or says why not. Without a known mark, it refuses to guess. */
export function readNumber(text: string, mark: DecimalMark | undefined, place: Place): number {
  const value = mark === undefined ? readEitherWay(text, place) : numberWith(mark, text);
  if (Number.isFinite(value)) return value;
  if (text === '') throw new InputError('A number is missing.', place);
  if (Number.isNaN(value) && isNumeric(text)) {
    const used = mark === '.' ? 'point' : 'comma';
    throw new InputError(`${quote(text)} does not fit the file's decimal ${used}.`, place);
  }
  throw new InputError(`${quote(text)} is not a number.`, place);
}
