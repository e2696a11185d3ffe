import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { openSync } from 'fontkit';

const ALPHABETS = ['latin', 'latin-ext', 'vietnamese', 'greek', 'greek-ext', 'cyrillic', 'cyrillic-ext'];

const folderOf = (family) => dirname(createRequire(import.meta.url).resolve(`@fontsource/${family}/package.json`));

/**
 * The loading list's fonts and their licences, with `faces.json` to say which has which characters.
 * They are WOFF, because PDFKit draws WOFF2 blank.
 */
export function copyFonts(target) {
  mkdirSync(target);
  const copy = (family, file) => {
    copyFileSync(join(folderOf(family), 'files', file), join(target, file));
    return file;
  };
  const alphabets = ALPHABETS.map((alphabet) => ({
    regular: copy('noto-sans', `noto-sans-${alphabet}-400-normal.woff`),
    bold: copy('noto-sans', `noto-sans-${alphabet}-700-normal.woff`),
  }));
  // The numbered slices have more characters than the one whole file, such as ℃ and those of rarer names.
  const chinese = readdirSync(join(folderOf('noto-sans-sc'), 'files'))
    .filter((file) => /-\d+-400-normal\.woff$/.test(file))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .map((file) => ({ regular: copy('noto-sans-sc', file) }));
  const faces = [...alphabets, ...chinese].map((face) => {
    const font = openSync(join(target, face.regular));
    const codePoints = font.characterSet.filter((codePoint) => font.hasGlyphForCodePoint(codePoint));
    return { ...face, characters: String.fromCodePoint(...codePoints) };
  });
  writeFileSync(join(target, 'faces.json'), JSON.stringify(faces));
  for (const family of ['noto-sans', 'noto-sans-sc'])
    copyFileSync(join(folderOf(family), 'LICENSE'), join(target, `LICENSE-${family}.txt`));
}
