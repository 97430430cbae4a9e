const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const SMALL_NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** A name from a file must not move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** The result goes to standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Everything else goes to standard error. */
export function inform(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function figure(value: number | null): string {
  if (value === null) return '-';
  if (value === Infinity) return 'unlimited';
  return (Math.abs(value) < 1 ? SMALL_NUMBER : NUMBER).format(value);
}

export function withUnit(value: number | null, unit: string): string {
  return value === null || unit === '' ? figure(value) : `${figure(value)} ${unit}`;
}

export function percent(fraction: number | null): string {
  if (fraction === null) return '-';
  return fraction > 0 && fraction < 0.0001 ? '<0.01%' : `${(fraction * 100).toFixed(2)}%`;
}

/** Lines up rows of cells. The columns in `numeric` are set to the right. */
export function columns(rows: string[][], numeric: number[] = []): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  const padded = (cell: string, column: number) =>
    numeric.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}

/** Milliseconds between updates: in place on a terminal, else a new line each. */
const UPDATE_INTERVAL = { terminal: 100, log: 1000 };

/** Shows a line of progress on standard error until the returned function is called. */
export function showProgress(describe: () => string): () => void {
  const { stderr } = process;
  const startTime = performance.now();
  let shown: string | undefined;

  function update(): void {
    const text = describe();
    const line = `${((performance.now() - startTime) / 1000).toFixed(1).padStart(5)} s  ${text}`;
    if (stderr.isTTY)
      stderr.write(`\r\x1b[K${printable(line).slice(0, (stderr.columns || 80) - 1)}`);
    else if (text !== shown) inform(line);
    shown = text;
  }

  const timer = setInterval(update, UPDATE_INTERVAL[stderr.isTTY ? 'terminal' : 'log']);
  return () => {
    clearInterval(timer);
    if (stderr.isTTY) stderr.write('\r\x1b[K');
    else update();
  };
}
