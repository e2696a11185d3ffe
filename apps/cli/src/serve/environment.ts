import { availableParallelism } from 'node:os';
import type { SignInOptions } from '@loadwright/api';
import { z } from 'zod';
import { EXIT } from '../exit-codes.ts';
import { StartUpError } from './start-up-error.ts';

const MOST_RUNS_BY_DEFAULT = 4;
const COUNT = 'must be a whole number from 1 to 64';

const schema = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgresql://user:password@host:5432/database')
    .optional(),
  LOADWRIGHT_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must look like https://loadwright.example.com', abort: true })
    .refine((url) => new URL(url).pathname === '/', 'must not have a path')
    .optional(),
  LOADWRIGHT_OPEN_SIGN_UP: z.stringbool({ error: 'must be true or false' }).default(false),
  LOADWRIGHT_CONCURRENCY: z.coerce
    .number(COUNT)
    .int(COUNT)
    .min(1, COUNT)
    .max(64, COUNT)
    .default(Math.min(availableParallelism(), MOST_RUNS_BY_DEFAULT)),
  LOADWRIGHT_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error'], 'must be debug, info, warn or error')
    .default('info'),
  LOADWRIGHT_OIDC_ISSUER: z.string().optional(),
  LOADWRIGHT_OIDC_CLIENT_ID: z.string().optional(),
  LOADWRIGHT_OIDC_CLIENT_SECRET: z.string().optional(),
  LOADWRIGHT_OIDC_NAME: z.string().optional(),
});

export type Environment = z.output<typeof schema>;

export function signInOptionsOf(environment: Environment): SignInOptions {
  const { LOADWRIGHT_OIDC_ISSUER: issuer, LOADWRIGHT_OIDC_CLIENT_ID: clientId } = environment;
  const { LOADWRIGHT_OIDC_CLIENT_SECRET: clientSecret, LOADWRIGHT_OIDC_NAME: name = 'single sign-on' } = environment;
  return issuer && clientId ? { oidc: { issuer, clientId, clientSecret, name } } : {};
}

/** A variable that is empty counts as not set. */
export function readEnvironment(): Environment {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join()} ${message}.`);
  throw new StartUpError(faults.join(' '), EXIT.badInput);
}
