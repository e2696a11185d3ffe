import { loggableError } from '@loadwright/api/light';
import { type DestinationStream, type Logger, pino } from 'pino';
import type { Environment } from './environment.ts';
import { withoutSecrets } from './without-secrets.ts';

interface Output {
  isTTY?: boolean;
  writableLength: number;
  write(text: string): unknown;
}

const LARGEST_BACKLOG_BYTES = 4 * 1024 * 1024;

/** Readable on a terminal and JSON elsewhere, unless the environment says which. */
export async function createLog(environment: Environment, output: Output = process.stderr): Promise<Logger> {
  const format = environment.LOADWRIGHT_LOG_FORMAT ?? (output.isTTY ? 'text' : 'json');
  const formatLine =
    format === 'text'
      ? (await import('./readable-line.ts')).readableLines(Boolean(output.isTTY))
      : (line: string) => line;
  let dropped = 0;
  const stream: DestinationStream = {
    write(line) {
      // A pipe that nobody reads must neither stop the server nor fill its memory.
      if (output.writableLength > LARGEST_BACKLOG_BYTES) {
        dropped += 1;
        return;
      }
      const lost = dropped;
      dropped = 0;
      output.write(formatLine(withoutSecrets(line, environment)));
      if (lost > 0) log.warn(`${lost} lines of the log were dropped, because nothing was reading it`);
    },
  };
  const log = pino({ level: environment.LOADWRIGHT_LOG_LEVEL, serializers: { err: loggableError } }, stream);
  return log;
}
