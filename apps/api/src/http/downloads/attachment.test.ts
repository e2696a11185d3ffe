import { expect, test } from 'vitest';
import { attachment } from './attachment.ts';

const nameIn = (header) => decodeURIComponent(header.split("''")[1]);

test('a name is given in UTF-8, and in ASCII too', () => {
  expect(attachment('Köln 上海 (1)', 'pdf')).toBe(
    `attachment; filename="Koln _ (1).pdf"; filename*=UTF-8''K%C3%B6ln%20%E4%B8%8A%E6%B5%B7%20%281%29.pdf`,
  );
});

test.each([
  ['a"\r\nb: c', 'a b c.csv'],
  ['../..\\a/b', 'a b.csv'],
  ['a\u202eb\ud800', 'a b.csv'],
  ['...', 'download.csv'],
])('%j stays one name in one header', (name, expected) => {
  const header = attachment(name, 'csv');
  expect(header).toMatch(/^attachment; filename="[\w .]+"; filename\*=UTF-8''[\w%.]+$/);
  expect(nameIn(header)).toBe(expected);
});

test('a long name fits a file system, and keeps its end', () => {
  const name = nameIn(attachment(`${'上'.repeat(200)} version 12`, 'xlsx'));
  expect(name).toMatch(/^上+…上+ version 12\.xlsx$/);
  expect(Buffer.byteLength(name)).toBeLessThan(210);
});
