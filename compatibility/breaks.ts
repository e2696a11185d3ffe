import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from 'graphql';
import type { CommandLine } from './observe-command.ts';

/** What graphql calls breaking, and changed defaults, which change what an old request means. */
export function graphqlBreaks(beforeText: string, nowText: string): string[] {
  const [before, now] = [buildSchema(beforeText), buildSchema(nowText)];
  const defaults = findDangerousChanges(before, now).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  return [...findBreakingChanges(before, now), ...defaults].map(({ description }) => description);
}

export function commandLineBreaks(before: CommandLine, now: CommandLine): string[] {
  const needed = (parts: string[]): number => parts.filter((part) => part === '<>').length;
  return Object.entries(before).flatMap(([name, parts]) => {
    if (!now[name]) return [`${name} is gone`];
    const lost = parts.filter((part) => !now[name].includes(part)).map((part) => `${name} lost ${part}`);
    return needed(now[name]) > needed(parts) ? [...lost, `${name} needs another argument`] : lost;
  });
}

/** The keys of a plan that are gone, or hold another kind of value. */
export function planBreaks(before: unknown, now: unknown): string[] {
  const shape = new Set(shapeOf(now, 'plan'));
  return [...new Set(shapeOf(before, 'plan'))].filter((part) => !shape.has(part));
}

function shapeOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (value === null || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => shapeOf(inner, `${path}.${key}`));
}
