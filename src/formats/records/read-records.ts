import { addTo, note } from '../draft';
import type { Draft, DraftCable, DraftDemand, DraftLink, DraftSite } from '../draft';
import { InputError, listed } from '../input-error';
import type { Place } from '../input-error';
import { decimalMarkOf, isUnlimited, readNumber } from '../numbers';
import type { DecimalMark } from '../numbers';
import type { Field, TableKind } from './fields';
import { unitOf } from './headers';

/** A number is one that its file typed as such. Empty text is a missing value. */
export type Value = string | number;

export interface Row {
  /** By column. There may be gaps. */
  cells: (Value | undefined)[];
  place: Place;
}

/** Sites, links or demands with named columns, from a table or from a graph's attributes. */
export interface Records {
  kind: TableKind;
  headers: string[];
  columns: (Field | null)[];
  rows: Row[];
  /** Unknown where the file does not show it. */
  mark: DecimalMark | undefined;
  /** Lines on a map can be matched to their sites by position. */
  areEndsOptional?: boolean;
}

const TEXT_FIELDS: (Field | null)[] = [null, 'id', 'name', 'source', 'target'];
const NO_VALUE = /^(|-|–|—|n\/a|#n\/a|na|nan|null|none)$/i;
const YES = /^(true|yes|y|1|x)$/i;
const KM_PER_UNIT = new Map(Object.entries({ m: 0.001, mi: 1.609344, miles: 1.609344 }));

export function isMissing(value: Value | undefined): value is undefined {
  return value === undefined || (typeof value === 'string' && NO_VALUE.test(value));
}

export function numberOf(value: Value, mark: DecimalMark | undefined, place: Place): number {
  return typeof value === 'number' ? value : readNumber(value, mark, place);
}

/** The texts of the columns that hold numbers. */
export function numberTexts(columns: (Field | null)[], rows: Row[]): string[] {
  const numeric = [...columns.keys()].filter((column) => !TEXT_FIELDS.includes(columns[column]));
  const values = rows.flatMap(({ cells }) => numeric.map((column) => cells[column]));
  return values.filter((value) => typeof value === 'string');
}

/** The decimal mark that the numbers show. Degrees never reach 1,000, so any mark in them counts. */
export function markOfColumns(columns: (Field | null)[], rows: Row[]): DecimalMark | undefined {
  const degrees = columns.map((field) => (field === 'latitude' ? field : null));
  const latitude = numberTexts(degrees, rows).find((text) => /[.,]/.test(text));
  const inDegrees = latitude === undefined ? undefined : latitude.includes(',') ? ',' : '.';
  return decimalMarkOf(numberTexts(columns, rows)) ?? inDegrees;
}

/** Reads the fields of rows, and names the column when one is wrong. */
class FieldReader {
  private readonly positions = new Map<Field | null, number[]>();

  constructor(private readonly records: Records) {
    const { columns, headers } = records;
    // “Cable 2 price” goes with “Cable 2 capacity”, wherever they stand.
    const rank = (column: number) => Number(/\d+/.exec(headers[column] ?? '')?.[0] ?? 0);
    for (const field of new Set(columns)) {
      const positions = [...columns.keys()].filter((column) => columns[column] === field);
      positions.sort((one, other) => rank(one) - rank(other));
      this.positions.set(field, positions);
    }
  }

  has(field: Field): boolean {
    return this.positions.has(field);
  }

  columnsOf(field: Field): number[] {
    return this.positions.get(field) ?? [];
  }

  unit(field: Field): string | undefined {
    return unitOf(this.records.headers[this.columnsOf(field)[0]] ?? '');
  }

  placeOf({ place }: Row, column: number): Place {
    return { ...place, field: this.records.headers[column] || `column ${column + 1}` };
  }

  text(row: Row, field: Field): string | undefined {
    return String(row.cells[this.columnsOf(field)[0]] ?? '') || undefined;
  }

  ends(row: Row): { source: string; target: string } {
    const end = (field: Field) =>
      this.text(row, field) ?? (this.records.areEndsOptional ? '' : this.missing(row, field));
    return { source: end('source'), target: end('target') };
  }

  flag(row: Row, field: Field): true | undefined {
    return YES.test(this.text(row, field) ?? '') || undefined;
  }

  number(row: Row, field: Field, column = this.columnsOf(field)[0]): number | undefined {
    const value = row.cells[column];
    if (isMissing(value)) return undefined;
    const place = this.placeOf(row, column);
    if (!isUnlimited(String(value))) return numberOf(value, this.records.mark, place);
    if (field === 'cableCapacity') return Infinity;
    if (field === 'hopLimit' || field === 'maxDegree') return undefined;
    throw new InputError('This cannot be unlimited.', place);
  }

  missing(row: Row, field: Field): never {
    const [column] = this.columnsOf(field);
    const place = column === undefined ? { ...row.place, field } : this.placeOf(row, column);
    throw new InputError('A value is missing.', place);
  }
}

function siteOf(read: FieldReader, row: Row): DraftSite {
  const name = read.text(row, 'name');
  const [across, down]: Field[] = read.has('longitude') ? ['longitude', 'latitude'] : ['x', 'y'];
  const [x, y] = [read.number(row, across), read.number(row, down)];
  if ((x === undefined) !== (y === undefined)) read.missing(row, x === undefined ? across : down);
  return {
    id: read.text(row, 'id') ?? name ?? read.missing(row, read.has('id') ? 'id' : 'name'),
    name,
    x,
    y,
    population: read.number(row, 'population'),
    maxDegree: read.number(row, 'maxDegree'),
    positionGuessed: read.flag(row, 'positionGuessed'),
    place: row.place,
  };
}

function cablesOf(read: FieldReader, row: Row): DraftCable[] {
  const priceColumns = read.columnsOf('cablePrice');
  return read.columnsOf('cableCapacity').flatMap((column, index) => {
    const capacity = read.number(row, 'cableCapacity', column);
    const price =
      index < priceColumns.length ? read.number(row, 'cablePrice', priceColumns[index]) : undefined;
    if (capacity) return [{ capacity, price }];
    if (!price) return [];
    throw new InputError('This cable has a price but no capacity.', read.placeOf(row, column));
  });
}

function linkOf(read: FieldReader, row: Row): DraftLink {
  const setupCost = read.number(row, 'setupCost');
  const cables = cablesOf(read, row);
  // Empty cable columns beside a setup cost mean no cables; otherwise the cables are unknown.
  const hasNone = setupCost !== undefined && read.has('cablePrice');
  const length = read.number(row, 'length');
  return {
    id: read.text(row, 'id'),
    ...read.ends(row),
    setupCost,
    cables: cables.length > 0 || hasNone ? cables : undefined,
    routingCost: read.number(row, 'routingCost'),
    existingCapacity: read.number(row, 'existingCapacity'),
    existingCost: read.number(row, 'existingCost'),
    pricedByLength: read.flag(row, 'pricedByLength'),
    length: length && length * (KM_PER_UNIT.get(read.unit('length')?.toLowerCase() ?? '') ?? 1),
    place: row.place,
  };
}

function demandOf(read: FieldReader, row: Row): DraftDemand {
  return {
    id: read.text(row, 'id'),
    ...read.ends(row),
    amount: read.number(row, 'amount') ?? read.missing(row, 'amount'),
    hopLimit: read.number(row, 'hopLimit'),
    place: row.place,
  };
}

/** Adds the rows to a draft, with the units and the surface that the headers show. */
export function readRecords(draft: Draft, records: Records): void {
  const { kind, headers, columns, rows } = records;
  const read = new FieldReader(records);
  for (const row of rows) {
    if (kind === 'sites') addTo(draft, kind, siteOf(read, row));
    else if (kind === 'links') addTo(draft, kind, linkOf(read, row));
    else addTo(draft, kind, demandOf(read, row));
  }
  if (kind === 'demands') draft.statesDemands = true;
  if (columns.includes('longitude')) draft.surface ??= 'world';
  else if (read.unit('x') === 'plane') draft.surface ??= 'plane';
  draft.units.traffic ??= read.unit('amount') ?? read.unit('cableCapacity');
  draft.units.currency ??= read.unit('setupCost') ?? read.unit('cablePrice');

  const unused = headers.filter((header, column) => header !== '' && !columns[column]);
  if (unused.length > 0) note(draft, 'left-out', `Not used for ${kind}: ${listed(unused)}.`);
}
