import { availableParallelism } from 'node:os';
import { isLoopback } from '@loadwright/api/light';
import { z } from 'zod';
import { EXIT } from '../exit-codes.ts';
import { StartUpError } from './start-up-error.ts';
import { trustedProxies } from './trusted-proxies.ts';

const MOST_RUNS_BY_DEFAULT = 4;
const NAME = 'must have from 1 to 40 characters';

function wholeNumber(least: number, most: number): z.ZodCoercedNumber {
  const message = `must be a whole number from ${least} to ${most.toLocaleString('en')}`;
  return z.coerce.number(message).int(message).min(least, message).max(most, message);
}

const variables = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgresql://user:password@host:5432/database')
    .optional(),
  LOADWRIGHT_DATABASE_WAIT_SECONDS: wholeNumber(0, 3600).default(30),
  LOADWRIGHT_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must look like https://loadwright.example.com', abort: true })
    .refine((url) => new URL(url).pathname === '/', 'must not have a path')
    .optional(),
  LOADWRIGHT_TRUSTED_PROXIES: trustedProxies.optional(),
  LOADWRIGHT_OPEN_SIGN_UP: z.stringbool({ error: 'must be true or false' }).default(false),
  LOADWRIGHT_CONCURRENCY: wholeNumber(1, 64).default(Math.min(availableParallelism(), MOST_RUNS_BY_DEFAULT)),
  LOADWRIGHT_SOLVE_MEMORY_MB: wholeNumber(128, 1_000_000).optional(),
  LOADWRIGHT_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error'], 'must be debug, info, warn or error')
    .default('info'),
  LOADWRIGHT_LOG_FORMAT: z.enum(['text', 'json'], 'must be text or json').optional(),
  LOADWRIGHT_METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must have at least 16 characters, all ASCII and none a space')
    .optional(),
  LOADWRIGHT_OIDC_ISSUER: z
    .url({ protocol: /^https?$/, error: 'must look like https://login.example.com', abort: true })
    .refine(
      (url) => /^https:/i.test(url) || isLoopback(new URL(url).hostname),
      'must use https, unless it is on this machine',
    )
    .refine(
      (url) => !/[?#]|\/\.well-known\/|^[^/]*\/\/[^/]*@/.test(url),
      'must be the issuer alone, without a query, a user or /.well-known/',
    )
    .optional(),
  LOADWRIGHT_OIDC_CLIENT_ID: z.string().optional(),
  LOADWRIGHT_OIDC_CLIENT_SECRET: z.string().optional(),
  LOADWRIGHT_OIDC_NAME: z.string().trim().min(1, NAME).max(40, NAME).optional(),
  LOADWRIGHT_OIDC_TRUST_EMAIL: z.stringbool({ error: 'must be true or false' }).optional(),
});

/** Half a provider is a mistake, and not a wish to have none. */
const schema = variables.superRefine((environment, context) => {
  const given = Object.keys(environment).find((name) => name.startsWith('LOADWRIGHT_OIDC_'));
  for (const name of ['LOADWRIGHT_OIDC_ISSUER', 'LOADWRIGHT_OIDC_CLIENT_ID'] as const)
    if (given && !environment[name])
      context.addIssue({ code: 'custom', path: [name], message: `must be set, because ${given} is` });
});

export type Environment = z.output<typeof schema>;

/** Every variable that Loadwright reads. The first three stand in for flags, and are checked with them. */
export const VARIABLE_NAMES: string[] = [
  'PORT',
  'LOADWRIGHT_HOST',
  'LOADWRIGHT_DATA_DIR',
  ...Object.keys(variables.shape),
];

/** Most likely misspelt, which would otherwise leave a default in force without a word. */
export const unknownVariables = (): string[] =>
  Object.keys(process.env).filter((name) => /^LOADWRIGHT_/i.test(name) && !VARIABLE_NAMES.includes(name));

/** A variable that is empty counts as not set. */
export function readEnvironment(): Environment {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join()} ${message}.`);
  throw new StartUpError(faults.join(' '), EXIT.badInput);
}
