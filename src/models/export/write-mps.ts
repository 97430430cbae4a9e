import type { Column, Mip, Row } from '../mip';
import { listingOf, OBJECTIVE_NAME } from './listing';
import type { Listing, Named } from './listing';

function senseOf({ lower, upper }: Row): string {
  if (lower === upper) return 'E';
  return lower === -Infinity ? 'L' : 'G';
}

function columnLines({ columns, rows }: Listing): string[] {
  const entries = columns.map(({ cost }) => (cost === 0 ? [] : [`${OBJECTIVE_NAME} ${cost}`]));
  for (const row of rows) {
    row.columns.forEach((column, entry) => {
      entries[column].push(`${row.name} ${row.coefficients[entry]}`);
    });
  }
  // The last column is continuous, so every run of integer columns is closed.
  return columns.flatMap(({ name, integer }, column) => {
    const wasInteger = column > 0 && columns[column - 1].integer;
    const marker = ` MARKER 'MARKER' '${integer ? 'INTORG' : 'INTEND'}'`;
    const own = entries[column].length > 0 ? entries[column] : [`${OBJECTIVE_NAME} 0`];
    const lines = own.map((entry) => ` ${name} ${entry}`);
    return integer === wasInteger ? lines : [marker, ...lines];
  });
}

function rightHandSide({ name, lower, upper }: Named<Row>): string[] {
  const value = lower === -Infinity ? upper : lower;
  return value === 0 ? [] : [` RHS ${name} ${value}`];
}

function rangeOf({ name, lower, upper }: Named<Row>): string[] {
  const width = upper - lower;
  return width > 0 && width < Infinity ? [` RANGE ${name} ${width}`] : [];
}

function boundsOf({ name, lower, upper, integer }: Named<Column>): string[] {
  if (lower === upper) return [` FX BOUND ${name} ${lower}`];
  if (lower === -Infinity && upper === Infinity) return [` FR BOUND ${name}`];
  const lines: string[] = [];
  if (lower === -Infinity) lines.push(` MI BOUND ${name}`);
  else if (lower !== 0) lines.push(` LO BOUND ${name} ${lower}`);
  if (upper < Infinity) lines.push(` UP BOUND ${name} ${upper}`);
  // Some readers take an integer column with no stated upper bound to be binary.
  else if (integer) lines.push(` PL BOUND ${name}`);
  return lines;
}

/** The model in free-format MPS, which unlike the fixed format has room for readable names. */
export function writeMps(mip: Mip): string {
  const listing = listingOf(mip);
  const { columns, rows, legend } = listing;
  const ranges = rows.flatMap(rangeOf);
  return [
    ...legend.map((line) => `* ${line}`),
    // The second word tells CBC that the format is free.
    'NAME spanwright FREE',
    'ROWS',
    ` N ${OBJECTIVE_NAME}`,
    ...rows.map((row) => ` ${senseOf(row)} ${row.name}`),
    'COLUMNS',
    ...columnLines(listing),
    'RHS',
    ...rows.flatMap(rightHandSide),
    ...(ranges.length > 0 ? ['RANGES', ...ranges] : []),
    'BOUNDS',
    ...columns.flatMap(boundsOf),
    'ENDATA\n',
  ].join('\n');
}
