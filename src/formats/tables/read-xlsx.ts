import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../input-error';
import type { Value } from '../records/read-records';
import { elementsAt, parseXml } from '../xml';
import type { XmlElement } from '../xml';
import { rowCollector } from './grid';
import type { Grid } from './grid';

/** A workbook of the largest network unpacks to about a third of this. */
const MOST_UNPACKED_BYTES = 150 * 1024 * 1024;

/** Empty cells to the left of a filled one count too. */
const MOST_CELLS = 20_000_000;

/** The ids of Excel's own formats for dates and times. */
const DATE_FORMAT_ID = /^(1[4-9]|2[0-2]|4[5-7])$/;
const DAYS_BEFORE_1970 = 25_569;
const MILLISECONDS_PER_DAY = 86_400_000;

type Parts = Record<string, Uint8Array | undefined>;

function unpack(bytes: Uint8Array, file: string): Parts {
  let total = 0;
  try {
    return unzipSync(bytes, {
      // A part is unpacked into a buffer of its stated size, so a false size gains nothing.
      filter({ name, size, originalSize }) {
        if (!/^xl\/.*\.(xml|rels)$/.test(name)) return false;
        total += Math.max(size, originalSize);
        if (total <= MOST_UNPACKED_BYTES) return true;
        throw new InputError('This workbook unpacks to more than 150 MB.', { file });
      },
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This workbook is damaged or cut short.', { file });
  }
}

interface Workbook {
  file: string;
  parts: Parts;
  cellCount: number;
}

/** A part that the workbook lacks is empty. */
function parsePart(
  { parts, file }: Workbook,
  path: string,
  consume?: (element: XmlElement) => boolean,
): XmlElement {
  const part = parts[`xl/${path}`];
  return parseXml(part ? strFromU8(part) : '<empty/>', `${file} (${path})`, consume);
}

/** Gathers the runs of one text, as their elements close. A guide to pronunciation is left out. */
function textGatherer() {
  const runs: string[] = [];
  return {
    see({ name, text }: XmlElement): void {
      if (name === 't') runs.push(text);
      if (name === 'rPh') runs.pop();
    },
    take: (): string =>
      runs
        .splice(0)
        .join('')
        .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
        .trim(),
  };
}

function sharedTexts(workbook: Workbook): string[] {
  const texts: string[] = [];
  const gatherer = textGatherer();
  parsePart(workbook, 'sharedStrings.xml', (element) => {
    gatherer.see(element);
    if (element.name === 'si') texts.push(gatherer.take());
    return element.name === 'si';
  });
  return texts;
}

/** For each style, whether it shows a date. A number that Excel took for one must not pass as 46143. */
function dateStyles(workbook: Workbook): boolean[] {
  const styles = parsePart(workbook, 'styles.xml');
  const codes = new Map(
    elementsAt(styles, 'numFmts', 'numFmt').map(({ attributes }) => [
      attributes.get('numFmtId'),
      attributes
        .get('formatCode')
        ?.slice(0, 255)
        .replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''),
    ]),
  );
  return elementsAt(styles, 'cellXfs', 'xf').map(({ attributes }) => {
    const id = attributes.get('numFmtId') ?? '';
    return DATE_FORMAT_ID.test(id) || /^[^0#]*[dmy][^0#]*$/i.test(codes.get(id) ?? '');
  });
}

function cellReader(workbook: Workbook): (cell: XmlElement, inlineText: string) => Value {
  const texts = sharedTexts(workbook);
  const isDate = dateStyles(workbook);
  return (cell, inlineText) => {
    const type = cell.attributes.get('t') ?? 'n';
    const value = elementsAt(cell, 'v')[0]?.text ?? '';
    if (value === '') {
      // A script may write a formula without its result.
      const [formula] = type === 'str' ? [] : elementsAt(cell, 'f');
      return formula ? `=${formula.text}` : inlineText;
    }
    if (type === 's') return texts[Number(value)] ?? '';
    if (type !== 'n' || !Number.isFinite(Number(value))) return value;
    if (!isDate[Number(cell.attributes.get('s') ?? 0)]) return Number(value);
    const date = new Date((Number(value) - DAYS_BEFORE_1970) * MILLISECONDS_PER_DAY);
    return date.toJSON()?.slice(0, 10) ?? value;
  };
}

/** From 1, for an address such as `AB12`; 0 without one. */
function columnNumber(address = ''): number {
  const [letters] = /^[A-Z]{0,3}/.exec(address)!;
  return [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
}

function readSheet(
  workbook: Workbook,
  sheet: string,
  path: string,
  valueOf: ReturnType<typeof cellReader>,
): Grid {
  const place = { file: workbook.file, sheet };
  const { rows, add } = rowCollector(place);
  const gatherer = textGatherer();
  let cells: Value[] = [];
  let column = 0;
  let line = 0;

  function addCell(cell: XmlElement): void {
    column = Math.max(column + 1, columnNumber(cell.attributes.get('r')));
    const value = valueOf(cell, gatherer.take());
    if (value === '') return;
    workbook.cellCount += column - cells.length;
    if (workbook.cellCount > MOST_CELLS) {
      throw new InputError('This workbook spans more than 20 million cells.', place);
    }
    while (cells.length < column - 1) cells.push('');
    cells.push(value);
  }

  function endRow(row: XmlElement): void {
    const number = Number(row.attributes.get('r')) || line + 1;
    if (number > line + 1) add([], line + 1);
    add(cells, number);
    [cells, column, line] = [[], 0, number];
  }

  parsePart(workbook, path, (element) => {
    gatherer.see(element);
    if (element.name === 'c') addCell(element);
    if (element.name === 'row') endRow(element);
    return element.name === 'c' || element.name === 'row';
  });
  return { place, rows };
}

/** A grid for each sheet. */
export function parseXlsx(bytes: Uint8Array, file: string): Grid[] {
  const workbook = { file, parts: unpack(bytes, file), cellCount: 0 };
  const sheets = elementsAt(parsePart(workbook, 'workbook.xml'), 'sheets', 'sheet');
  if (sheets.length === 0) {
    const remedy = 'Save a spreadsheet as .xlsx or CSV; unpack any other archive first.';
    throw new InputError(`This archive is not an Excel workbook. ${remedy}`, { file });
  }
  const relations = parsePart(workbook, '_rels/workbook.xml.rels').children;
  const paths = new Map(
    relations.map(({ attributes }) => [
      attributes.get('Id'),
      attributes.get('Target')?.replace(/^\/xl\//, ''),
    ]),
  );
  // Keyed by path, so that no part is read twice.
  const names = new Map(
    sheets.map(({ attributes }) => [paths.get(attributes.get('id')), attributes.get('name')]),
  );
  const valueOf = cellReader(workbook);
  return [...names].map(([path = '', name = '']) => readSheet(workbook, name, path, valueOf));
}
