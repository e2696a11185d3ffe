import { prettyFactory } from 'pino-pretty';

/** Turns a JSON line of the log into text for a person. */
export function readableLines(onTerminal: boolean): (line: string) => string {
  const pretty = prettyFactory({
    ...(!onTerminal && { colorize: false }),
    translateTime: 'SYS:HH:MM:ss',
    ignore: 'pid,hostname',
    singleLine: true,
  });
  return (line) => {
    const entry = JSON.parse(line);
    if (entry.msg !== 'Request') return pretty(entry);
    const { level, time, method, path, operation, field, status, errorCode, durationMs, requestId } = entry;
    const words = [
      method,
      path,
      operation ?? field,
      status,
      errorCode,
      `${Math.round(durationMs)} ms`,
      `(${requestId})`,
    ];
    return pretty({ level, time, msg: words.filter(Boolean).join(' ') });
  };
}
