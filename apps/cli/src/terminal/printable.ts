/** Control characters, line separators, and the marks that reverse the direction of text. */
const HARMFUL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that cannot move the cursor, colour the terminal or pass for another line. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(HARMFUL, escaped);
}

export function writeLines(stream: NodeJS.WritableStream, lines: string[]): void {
  if (lines.length > 0) stream.write(`${lines.map(printable).join('\n')}\n`);
}

/** To standard output. The escapes change no value. */
export function writeJson(document: unknown): void {
  const json = JSON.stringify(document, null, 2);
  process.stdout.write(`${json.replace(HARMFUL, (character) => (character === '\n' ? '\n' : escaped(character)))}\n`);
}
