import { ProblemError } from '@loadwright/solver';

/** Windows tools put a byte-order mark before JSON, and PowerShell writes it as UTF-16. */
function textOf(bytes: Uint8Array, fatal: boolean): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

export function looksLikeJson(bytes: Uint8Array): boolean {
  return /^\s*(\{|\[\s*[{\]])/.test(textOf(bytes.subarray(0, 1024), false));
}

export function readJson(bytes: Uint8Array, name: string): unknown {
  try {
    return JSON.parse(textOf(bytes, true));
  } catch (error) {
    const message = error instanceof SyntaxError ? `is not valid JSON: ${error.message}` : 'is not UTF-8 text';
    throw new ProblemError([{ path: name, message }]);
  }
}

/** The object in a text that has more around it, such as a code fence. */
export function objectWithin(bytes: Uint8Array): unknown {
  const text = textOf(bytes, false);
  try {
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
