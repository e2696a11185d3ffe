/** Below the 255 bytes that file systems allow, with room for a browser's " (1)". */
const MOST_BYTES = 200;
/** What a file system refuses, and what is invisible or turns the text round. */
const UNSAFE = /[\p{Cc}\p{Cf}\p{Surrogate}\s"*/:<>?\\|]+/gu;

/** A Content-Disposition header (RFC 6266) for any text: in UTF-8, and in ASCII for clients that know no better. */
export function attachment(name: string, ending: string): string {
  const fileName = `${shortened(name.replace(UNSAFE, ' ').replace(/^[ .-]+|[ .]+$/g, '')) || 'download'}.${ending}`;
  const plain = fileName
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\w .,()-]+/g, '_');
  const encoded = encodeURIComponent(fileName).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

/** In the middle, because a name ends with what tells it from its like. */
function shortened(name: string): string {
  const characters = [...name];
  if (Buffer.byteLength(name) <= MOST_BYTES) return name;
  const cut = (): string => characters.toSpliced(characters.length >> 1, 0, '…').join('');
  while (Buffer.byteLength(cut()) > MOST_BYTES) characters.splice(characters.length >> 1, 1);
  return cut();
}
