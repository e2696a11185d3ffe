import { z } from 'zod';
import { crossCheck } from './cross-checks.ts';
import { LIMITS } from './limits.ts';
import { ProblemError, type ProblemIssue } from './problem-error.ts';
import { FORMAT_VERSION, type Problem, problemSchema } from './schema.ts';

/** Validates a problem and fills in its defaults. Throws a `ProblemError` that names each fault's path. */
export function parseProblem(input: unknown): Problem {
  refuse([...outerIssues(input)]);
  const parsed = problemSchema.safeParse(input);
  if (!parsed.success) throw new ProblemError(parsed.error.issues.flatMap(describeIssue));
  refuse(crossCheck(parsed.data));
  return parsed.data;
}

/** The problem format as JSON Schema, for editors and other languages. */
export function problemJsonSchema(): Record<string, unknown> {
  return { ...z.toJSONSchema(problemSchema, { io: 'input' }), title: 'Loadwright problem' };
}

function refuse(issues: ProblemIssue[]): void {
  if (issues.length > 0) throw new ProblemError(issues);
}

/** Reasons not to read the entries at all. */
function* outerIssues(input: unknown): Generator<ProblemIssue> {
  const { formatVersion, shipments, vehicles } = (input ?? {}) as Record<string, unknown>;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION)
    yield {
      path: 'formatVersion',
      message: `is ${formatVersion}, which is newer than this release reads (${FORMAT_VERSION}); upgrade Loadwright`,
    };
  for (const [path, list, limit] of [
    ['shipments', shipments, LIMITS.shipments],
    ['vehicles', vehicles, LIMITS.vehicleKinds],
  ] as const)
    if (Array.isArray(list) && list.length > limit)
      yield {
        path,
        message: `has ${list.length.toLocaleString('en')} entries; the limit is ${limit.toLocaleString('en')}`,
      };
}

function describeIssue(issue: z.core.$ZodIssue): ProblemIssue[] {
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => ({ path: formatPath([...issue.path, key]), message: 'is not a known key' }));
  return [{ path: formatPath(issue.path), message: issue.message }];
}

function formatPath(path: PropertyKey[]): string {
  return path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : `${depth ? '.' : ''}${String(key)}`))
    .join('');
}
