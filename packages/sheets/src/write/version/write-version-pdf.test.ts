import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pdfPages } from '../../../test-support/pdf-pages.ts';
import { totalOf } from './loading-list.ts';
import { writeVersionPdf } from './write-version-pdf.ts';

const line = (reference, more = {}) => ({
  ...{ loadId: 'a', shipment: reference, reference, description: null, customer: null, destination: null },
  ...{ pieces: 1, allPieces: 1, shortPieces: 0, weightKg: 100, volumeM3: 0.5, loadingMetres: 0 },
  ...{ categories: [], requires: [], ...more },
});

/** `SCREENSHOTS=folder` saves the file. */
async function printed(name, lines, { unitSystem = 'METRIC', ...more } = {}) {
  const loads = [...new Set(lines.map(({ loadId }) => loadId))].map((id, index) => ({
    ...{ id, vehicle: 'Sattelzug 半挂车', unit: index + 1, cost: null },
    ...{ maxWeightKg: 24_500, maxVolumeM3: 90, maxLoadingMetres: 13.6 },
    ...totalOf(lines.filter(({ loadId }) => loadId === id)),
  }));
  const createdAt = new Date('2027-01-08T15:30:00Z');
  const bytes = await writeVersionPdf({
    team: { name: 'Dispatch', unitSystem, timeZone: 'Europe/Berlin', currency: 'EUR' },
    ...{ planName: 'Montag, Süd', departureDate: '2027-01-11', number: 3, state: 'APPROVED', author: 'Planner' },
    reviews: [{ decision: 'APPROVED', reviewer: 'Prüfer', comment: null, createdAt }],
    ...{ createdAt, note: null, changes: [], loads, lines, left: [], ...more },
  });
  if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, `${name}.pdf`), bytes);
  return pdfPages(bytes);
}

test('each vehicle starts a page, and each page can be read by itself', async () => {
  const many = Array.from({ length: 70 }, (_, index) => line(`R${index}x`));
  const pages = await printed('vehicles', [...many, line('last', { loadId: 'b', allPieces: 3, shortPieces: 1 })]);
  expect(pages.map(({ text }) => text.match(/Vehicle \d of 2( · sheet \d of \d)?|Overview/)[0])).toEqual([
    ...[1, 2, 3].map((sheet) => `Vehicle 1 of 2 · sheet ${sheet} of 3`),
    'Vehicle 2 of 2',
    'Overview',
  ]);
  for (const [index, { text, size }] of pages.entries()) {
    expect(text).toMatch(/Montag, Süd.*Version 3.*11 January 2027.*Approved by Prüfer on 8 Jan 2027, 16:30 CET/);
    expect(text).toContain(`Page ${index + 1} of 5`);
    expect(text).toMatch(/Pieces Weight kg Volume m³/);
    expect(size).toEqual([595, 842]);
  }
  expect(pages.flatMap(({ text }) => text.match(/R\d+x/g) ?? [])).toEqual(many.map(({ reference }) => reference));
  expect(pages[2].text).toMatch(/Total 70 shipments 70 7,000 35\.0 Weight: 28\.6% of 24,500\skg.*Driver/);
  expect(pages[3].text).toMatch(/Split: 1 of its 3 pieces.*1 piece did not leave/);
});

test('German, Polish, Czech, Turkish, Greek, Russian and Chinese print, and other scripts are not dropped', async () => {
  const texts = ['Größe Äpfel ẞ', 'Łódź żółć', 'Příliš žluťoučký', 'İstanbul ığş', 'Αθήνα', 'Москва', 'Việt Nam'];
  texts.push('不锈钢螺丝，冷藏（2℃）', '臺灣貨運');
  const lines = [...texts, 'U\u0308ber 한'].map((description) =>
    line('订单-Ż7', { description, destination: '深圳 Kraków', customer: 'Müller & Söhne', loadingMetres: 0.4 }),
  );
  const [{ text }] = await printed('alphabets', lines);
  for (const expected of [...texts, 'Über [U+D55C]']) expect(text).toContain(expected);
});

test('long text is wrapped inside the margins, across pages if need be, and none is lost', async () => {
  const description = `${'§'.repeat(700)} ${'货'.repeat(700)}${'\n¶'.repeat(150)}`;
  const left = [line('stays', { description: 'Turbine', message: 'It is too heavy.', reason: 'TOO_HEAVY' })];
  const lines = [line('¥'.repeat(200), { description, weightKg: 999_999_999.999, categories: ['IMDG 3'] })];
  const pages = await printed('long', lines, { planName: '¤'.repeat(200), left, state: 'SUBMITTED', reviews: [] });
  const count = (mark, some = pages) => some.reduce((sum, { text }) => sum + text.split(mark).length - 1, 0);
  expect(['§', '货', '¶', '¥'].map((mark) => count(mark))).toEqual([700, 700, 150, 200]);
  expect(count('¤', pages.slice(-1)) - count('¤', pages.slice(0, 1))).toBe(200);
  expect(pages.at(-1).text).toMatch(/Left behind.*stays Turbine It is too heavy/);
  const upright = pages.flatMap(({ items }) => items).filter(({ str, transform }) => str.trim() && transform[1] === 0);
  expect(upright.filter(({ width, transform: [, , , , x, y] }) => x < 35 || x + width > 560 || y < 29)).toEqual([]);
});

test('a US team gets Letter, pounds and cubic feet', async () => {
  const [{ size, text }] = await printed('us', [line('a', { weightKg: 453.592, volumeM3: 1 })], { unitSystem: 'US' });
  expect(size).toEqual([612, 792]);
  expect(text).toMatch(/Weight lb Volume ft³ a 1 1,000 35\.3 /);
});

test('a version that loads nothing still has its overview', async () => {
  expect(await printed('empty', [])).toMatchObject([{ text: expect.stringContaining('this version loads nothing') }]);
});

test('a weight never has three decimals, and nothing shows as 0 that is not', async () => {
  const [{ text }] = await printed('decimals', [line('a'), line('b', { weightKg: 12.341, volumeM3: 0.00002 })]);
  expect(text).toMatch(/a 1 100\.00 0\.5 b 1 12\.34 0\.00002 /);
});

test('a split line says where its rest is, and the totals say what really left', async () => {
  const part = (loadId, pieces, more) =>
    line('Pallets', { loadId, pieces, allPieces: 10, weightKg: 100 * pieces, ...more });
  const left = [part(undefined, 1, { message: 'No room.', reason: 'NO_ROOM' })];
  const pages = await printed('short', [part('a', 6, { shortPieces: 4 }), part('b', 3)], { state: 'DISPATCHED', left });
  expect(pages[0].text).toMatch(
    /The rest: 3 on Sattelzug 半挂车 #2, 1 left\sbehind.*Total 1 shipment 6 600.*Dispatched 2 200/,
  );
  expect(pages[1].text).not.toMatch(/Dispatched \d/);
  expect(pages[2].text).toMatch(
    /9 900.*Dispatched 5 500.*Did not leave.*Meant for Sattelzug 半挂车 #1\. 4 400.*Left behind/,
  );
});
