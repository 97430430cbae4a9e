import type { Column, Mip, Row, Term } from '../mip';
import { listingOf, OBJECTIVE_NAME } from './listing';
import type { Named } from './listing';

/** The format allows lines of 510 characters; these are kept short enough to read. */
const LINE_LENGTH = 100;

function wrapped(words: string[]): string {
  const lines = [''];
  for (const word of words) {
    const line = lines[lines.length - 1];
    if (line !== '' && line.length + word.length >= LINE_LENGTH) lines.push(`   ${word}`);
    else lines[lines.length - 1] = `${line} ${word}`;
  }
  return lines.join('\n');
}

function sumOf(terms: Term[], columns: Named<Column>[]): string[] {
  // The format has no empty sum.
  const written: Term[] = terms.length > 0 ? terms : [[columns.length - 1, 0]];
  return written.map(([column, coefficient]) => {
    const size = Math.abs(coefficient) === 1 ? '' : `${Math.abs(coefficient)} `;
    return `${coefficient < 0 ? '-' : '+'} ${size}${columns[column].name}`;
  });
}

/** Not every reader takes a row with two sides, so it becomes two rows. */
function sidesOf({ name, lower, upper }: Named<Row>): [name: string, side: string][] {
  if (lower === upper) return [[name, `= ${lower}`]];
  if (lower === -Infinity) return [[name, `<= ${upper}`]];
  if (upper === Infinity) return [[name, `>= ${lower}`]];
  return [
    [`${name}.least`, `>= ${lower}`],
    [`${name}.most`, `<= ${upper}`],
  ];
}

function boundsOf({ name, lower, upper }: Named<Column>): string[] {
  if (lower === upper) return [` ${name} = ${lower}`];
  if (upper < Infinity) return [` ${lower === -Infinity ? '-inf' : lower} <= ${name} <= ${upper}`];
  if (lower === -Infinity) return [` ${name} free`];
  return lower === 0 ? [] : [` ${name} >= ${lower}`];
}

/** The model in CPLEX's LP format. */
export function writeLp(mip: Mip): string {
  const { columns, rows, legend } = listingOf(mip);
  // A column in no row is declared by a term of the objective, even at no cost.
  const inRows = new Set(rows.flatMap((row) => row.columns));
  const objective = columns
    .map(({ cost }, column): Term => [column, cost])
    .filter(([column, cost]) => cost !== 0 || !inRows.has(column));
  const constraints = rows.flatMap((row) => {
    const terms = row.columns.map((column, entry): Term => [column, row.coefficients[entry]]);
    const sum = sumOf(terms, columns);
    return sidesOf(row).map(([name, side]) => wrapped([`${name}:`, ...sum, side]));
  });
  const integers = columns.filter((column) => column.integer).map((column) => column.name);
  return [
    ...legend.map((line) => `\\ ${line}`),
    'Minimize',
    wrapped([`${OBJECTIVE_NAME}:`, ...sumOf(objective, columns)]),
    'Subject To',
    ...constraints,
    'Bounds',
    ...columns.flatMap(boundsOf),
    ...(integers.length > 0 ? ['Generals', wrapped(integers)] : []),
    'End\n',
  ].join('\n');
}
