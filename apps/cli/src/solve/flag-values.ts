import { ProblemError } from '@loadwright/solver';

export function badFlag(flag: string, message: string): ProblemError {
  return new ProblemError([{ path: flag, message }]);
}

/** Only the spelling is judged here. The solver knows the ranges. */
export function numberFrom(flag: string, text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw badFlag(flag, `must be a number, not "${text}"`);
  return Number(text);
}

export function categoryPairFrom(text: string): string[] {
  const pair = text.split(',').map((category) => category.trim());
  if (pair.length !== 2) throw badFlag('--incompatible', `takes two categories, as in food,toxic, not "${text}"`);
  return pair;
}
