import loadHighs from 'highs';

const highs = await loadHighs();

export type Term = [coefficient: number, variable: string];

function sumText(terms: Term[]) {
  const totals = new Map([['zero', 0]]);
  for (const [coefficient, name] of terms) totals.set(name, (totals.get(name) ?? 0) + coefficient);
  return [...totals]
    .map(([name, total]) => `${total < 0 ? '-' : '+'} ${Math.abs(total)} ${name}`)
    .join('\n ');
}

/** A minimisation written as LP text, so that it shares nothing with the product's models. */
export class LinearProgram {
  private objective: Term[] = [];
  private rows = ['zero = 0'];
  private bounds: string[] = [];
  private integers: string[] = [];

  /** A new variable from 0 up. */
  variable(cost: number, { most = Infinity, isWhole = false } = {}) {
    const name = `x${this.objective.length}`;
    this.objective.push([cost, name]);
    if (most < Infinity) this.bounds.push(`${name} <= ${most}`);
    if (isWhole) this.integers.push(name);
    return name;
  }

  require(terms: Term[], sense: '<=' | '>=' | '=', value: number) {
    this.rows.push(`${sumText(terms)} ${sense} ${value}`);
  }

  /** `Infinity` when the rows cannot be met. */
  minimum(): number {
    const text = [
      ...['Minimize', sumText(this.objective)],
      ...['Subject To', ...this.rows],
      ...['Bounds', ...this.bounds],
      ...['General', ...this.integers],
      'End',
    ].join('\n');
    const options = { mip_rel_gap: 0, mip_feasibility_tolerance: 1e-8, output_flag: false };
    const { Status, ObjectiveValue } = highs.solve(text, options);
    if (Status === 'Infeasible') return Infinity;
    if (Status !== 'Optimal') throw new Error(`The oracle's model ended as “${Status}”.`);
    return ObjectiveValue;
  }
}
