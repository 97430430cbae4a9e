import { group, sum } from 'd3-array';
import type { Column, Mip, Row } from '../mip';

export interface FamilySummary {
  /** Starts the names of its members in an exported file. */
  name: string;
  latex: string;
  sentence: string;
  count: number;
}

/** A model in mathematics, words and numbers. It is plain data, so a worker can send it. */
export interface ModelDescription {
  /** LaTeX. */
  objective: string;
  variables: FamilySummary[];
  constraints: FamilySummary[];
  size: { variables: number; integers: number; constraints: number; coefficients: number };
}

const CONSTANT_LATEX = String.raw`\text{existing plant}`;

/** In the order in which the model first uses them. */
function familiesOf(items: (Column | Row)[]): FamilySummary[] {
  return [...group(items, (item) => item.family)].map(([{ name, latex, sentence }, members]) => ({
    name,
    latex,
    sentence,
    count: members.length,
  }));
}

export function describeModel({ columns, rows, constant }: Mip): ModelDescription {
  const priced = columns.filter((column) => column.cost !== 0);
  const terms = [...new Set(priced.flatMap((column) => column.family.costLatex ?? []))];
  if (constant !== 0) terms.push(CONSTANT_LATEX);
  return {
    objective: String.raw`\min\; ${terms.join(' + ') || '0'}`,
    variables: familiesOf(columns),
    constraints: familiesOf(rows),
    size: {
      variables: columns.length,
      integers: columns.filter((column) => column.integer).length,
      constraints: rows.length,
      coefficients: sum(rows, (row) => row.columns.length),
    },
  };
}
