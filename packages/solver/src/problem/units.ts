/** Base units in one stated unit. Quantities are exact to 1 g, 1 cm³ and 1 mm. */
export const GRAMS_PER_KG = 1_000;
export const CM3_PER_M3 = 1_000_000;
export const MM_PER_M = 1_000;

const FACTOR_SCALE = 1_000_000_000;

export const toGrams = (kg: number): number => Math.round(kg * GRAMS_PER_KG);
export const toCm3 = (m3: number): number => Math.round(m3 * CM3_PER_M3);
export const toMm = (metres: number): number => Math.round(metres * MM_PER_M);

/** The whole base units within a share of a capacity. In floats, 100 × 0.29 would lose one. */
export function usableShare(capacity: number, factor: number): number {
  return Number((BigInt(capacity) * BigInt(Math.round(factor * FACTOR_SCALE))) / BigInt(FACTOR_SCALE));
}
