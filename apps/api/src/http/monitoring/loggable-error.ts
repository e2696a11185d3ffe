interface LoggableError {
  type: string;
  code?: unknown;
  message: string;
  stack?: string;
  cause?: unknown;
}

const DEEPEST_CAUSE = 3;
const LONGEST_MESSAGE = 2000;

/**
 * What a log may keep of an error. Its other properties can hold a request's body or a failing row, and Prisma and
 * PostgreSQL quote a query's values in their messages. Anything but an error stays as it is.
 */
export function loggableError(error: unknown, depth: number = 0): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack = '', cause } = error;
  const gist = name.startsWith('PrismaClient') ? (message.trim().split('\n').at(-1) ?? '') : message;
  const frames = stack.replace(message, '').match(/^\s+at .*/gm);
  return {
    type: name,
    code: (error as { code?: unknown }).code,
    message: gist.slice(0, LONGEST_MESSAGE).replace(/(: |value )".*/s, '$1[redacted]'),
    stack: frames?.join('\n'),
    cause: cause instanceof Error && depth < DEEPEST_CAUSE ? loggableError(cause, depth + 1) : undefined,
  } satisfies LoggableError;
}
