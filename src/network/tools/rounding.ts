const SIGNIFICANT_DIGITS = 3;

/** A generated number as a planner would write it: whole when large, three digits when small. */
export function roundedEstimate(value: number): number {
  return value >= 100 ? Math.round(value) : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

/** Removes what binary arithmetic adds, so that 0.1 × 3 is 0.3. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(12));
}
