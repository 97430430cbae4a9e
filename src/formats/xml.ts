import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from './input-error';
import type { Place } from './input-error';
import { lineCounter, MAX_NESTING } from './text';

/** Names have no namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
  place: Place;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;

/** Only XML's own entities are known, so a file cannot define one that expands without end. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name: string) => {
    if (!name.startsWith('#')) return ENTITIES.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

/** Text for an element or an attribute. Characters that XML cannot hold become spaces. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

type ParsedNode = Record<string, unknown> & Record<symbol, { startIndex: number } | undefined>;

const ATTRIBUTES = ':@';
const TEXT = '#text';
const CDATA = '#cdata';
const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;

function parseNodes(text: string): ParsedNode[] {
  return new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    ignorePiTags: true,
    ignoreDeclaration: true,
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    cdataPropName: CDATA,
    maxNestedTags: MAX_NESTING,
    jPath: false,
  }).parse(text);
}

function checkWellFormed(text: string, file?: string): void {
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict === true) return;
  const lineOf = lineCounter(text);
  const firstLine = lineOf(text.length - text.trimStart().length);
  const { msg, line } = verdict.err;
  // The validator puts tags that never close at their start, or at line 1 if there are several.
  if (/^(Invalid '\[|Unclosed tag)/.test(msg)) {
    const end = { file, line: lineOf(text.trimEnd().length) };
    throw new InputError('The XML ends before its elements are closed. Is it cut short?', end);
  }
  const place = { file, line: firstLine + line - 1 };
  throw new InputError(`This is not well-formed XML. ${msg.slice(0, 200)}`, place);
}

export function parseXml(text: string, file?: string): XmlElement {
  checkWellFormed(text, file);
  const lineOf = lineCounter(text);

  function elementOf(name: string, nodes: ParsedNode[], own: ParsedNode): XmlElement {
    const place = { file, line: lineOf(own[POSITION]?.startIndex ?? 0) };
    const element: XmlElement = { name, attributes: new Map(), children: [], text: '', place };
    for (const [key, value] of Object.entries(own[ATTRIBUTES] ?? {})) {
      element.attributes.set(key.slice(1), decodeEntities(String(value)).trim());
    }
    for (const node of nodes) {
      const key = Object.keys(node).find((one) => one !== ATTRIBUTES)!;
      if (key === TEXT) element.text += decodeEntities(String(node[key]));
      else if (key === CDATA) element.text += (node[key] as ParsedNode[])[0]?.[TEXT] ?? '';
      else element.children.push(elementOf(key, node[key] as ParsedNode[], node));
    }
    element.text = element.text.trim();
    return element;
  }

  let nodes: ParsedNode[];
  try {
    nodes = parseNodes(text);
  } catch (error) {
    throw new InputError(`This XML cannot be read. ${(error as Error).message.slice(0, 200)}`, {
      file,
    });
  }
  const [root] = elementOf('', nodes, {}).children;
  if (!root) throw new InputError('This XML holds no elements.', { file });
  return root;
}

/** The elements that a path of names leads to, in any letter case. */
export function elementsAt(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (level, name) =>
      level.flatMap(({ children }) =>
        children.filter((child) => child.name.toLowerCase() === name.toLowerCase()),
      ),
    [parent],
  );
}

export function requiredAttribute({ name, attributes, place }: XmlElement, key: string): string {
  const value = attributes.get(key);
  if (value) return value;
  throw new InputError(`This <${name}> has no value for it.`, { ...place, field: key });
}
