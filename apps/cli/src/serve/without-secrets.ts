import { API_TOKEN_PREFIX } from '@loadwright/planning';
import type { Environment } from './environment.ts';

const REDACTED = '[redacted]';
/** Each match is a secret after a lead-in that stays. None takes a quote or a backslash, so JSON stays JSON. */
const PATTERNS = [
  /(:\/\/[^\s/:"\\]*:)[^\s/"\\]+(?=@)/g,
  /([?&#]\w*(?:token|code|state|secret|password)=)[^\s&"\\]+/gi,
  /(session_token=)[^\s;"\\]+/g,
  new RegExp(`(\\b${API_TOKEN_PREFIX})[\\w-]{16,}`, 'g'),
];
/** A shorter one, such as "postgres", is also an ordinary word, and its gaps in the log would give it away. */
const SHORTEST_SECRET = 12;

/** The last defence: our own code logs no secret, but a library's message might quote one. */
export function withoutSecrets(text: string, environment?: Environment): string {
  const secrets = [
    environment?.DATABASE_URL?.match(/:\/\/[^:]*:(.*)@/)?.[1],
    environment?.LOADWRIGHT_OIDC_CLIENT_SECRET,
    environment?.LOADWRIGHT_METRICS_TOKEN,
  ];
  let rest = text;
  // Only a secret of digits alone could be taken for a number in the JSON around it.
  for (const secret of secrets)
    if (secret && secret.length >= SHORTEST_SECRET && /\D/.test(secret))
      rest = rest.replaceAll(JSON.stringify(secret).slice(1, -1), REDACTED);
  return PATTERNS.reduce((cleaned, pattern) => cleaned.replace(pattern, `$1${REDACTED}`), rest);
}
