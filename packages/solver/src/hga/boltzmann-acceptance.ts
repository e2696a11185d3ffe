import type { Random } from '../search/random.ts';

/**
 * Section 2.7: a child that is no worse replaces its parent; a worse one does with the chance exp(-loss / T).
 * The paper gives T no scale, so the loss is taken as it is in equation (8), from 0 to 1.
 */
export function acceptsChild(loss: number, temperature: number, random: Random): boolean {
  return loss <= 0 || random.chance(Math.exp(-loss / temperature));
}
