import { Readable } from 'node:stream';
import { SHEET_LIMITS, writeTable } from '@loadwright/sheets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { runCommand, scratchFile } from '../../test-support/run-command.ts';
import { addInspectCommand } from '../inspect/inspect-command.ts';
import { readProblem } from './read-problem.ts';

const FLAGS = { vehicle: ['van,kg=100,m3=10'] };
const SHIPMENTS = [
  { id: 'Müller', weightKg: 5, volumeM3: 1 },
  { id: 'B', weightKg: 7, volumeM3: 2 },
];
const ROWS = [['Ref', 'kg', 'CBM'], ...SHIPMENTS.map(Object.values)];
const LIST = JSON.stringify(SHIPMENTS);
const LINES = SHIPMENTS.map((shipment) => `${JSON.stringify(shipment)}\n`).join('');
const PROBLEM = JSON.stringify({
  goal: 'cost',
  shipments: SHIPMENTS,
  vehicles: [{ id: 'truck', maxWeightKg: 10, maxVolumeM3: 10 }],
});
const WORKBOOK = await writeTable(
  { name: 'Shipments', columns: ROWS[0].map((heading) => ({ heading })), pages: [ROWS.slice(1)] },
  'xlsx',
);

/** The argument that gives the content as a file of this name, or on standard input for `-`. */
function given(name, content) {
  if (name !== '-') return scratchFile(name, content);
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(content)]));
  return name;
}

const errorsOf = (name, content) =>
  readProblem(given(name, content), FLAGS).then(
    () => [],
    ({ errors }) => errors,
  );

beforeEach(() => void vi.spyOn(process.stderr, 'write').mockReturnValue(true));
afterEach(() => void vi.restoreAllMocks());

describe.each(['-', 'list.json', 'list.jsonl', 'list.txt'])('from %s, solve reads what inspect does', (name) => {
  test.each([
    ['JSON Lines', LINES],
    ['JSON Lines from PowerShell', Buffer.from(`\ufeff${LINES.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a list', LIST],
    ['a list in Windows-1252', Buffer.from(LIST, 'latin1')],
    ['a list in UTF-16 without a mark', Buffer.from(LIST, 'utf16le')],
    ['a list that ends in Ctrl-Z', `${LIST}\x1a`],
    ['a list in a code fence', `\`\`\`json\n{"shipments": ${LIST}}\n\`\`\``],
    ['a list in an envelope', `{"data": {"items": ${LIST}}}`],
    ['rows under "shipments"', JSON.stringify({ shipments: ROWS })],
    ['a volume under another heading', `{"shipments": ${LIST.replaceAll('volumeM3', 'cbm')}}`],
    ['CSV', ROWS.join('\n')],
    ['a workbook', WORKBOOK],
  ])('%s', async (_, content) => {
    const { shipments } = await readProblem(given(name, content), FLAGS);
    expect(shipments).toMatchObject(SHIPMENTS);
    const { stdout } = await runCommand(addInspectCommand, ['inspect', given(name, content), '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ shipments: SHIPMENTS, errors: [] });
  });
});

describe.each(['-', 'problem.json'])('from %s', (name) => {
  test('a problem keeps its settings', async () => {
    expect(await readProblem(given(name, PROBLEM), {})).toMatchObject({ goal: 'cost', vehicles: [{ id: 'truck' }] });
  });

  test.each([
    ['cut short', PROBLEM.slice(0, -9), /^is not valid JSON: /],
    ['cut short before its shipments', '{"goal": "cost",', /^is not valid JSON: /],
    ['with a trailing comma', PROBLEM.replace(/}$/, ',}'), /^is not valid JSON: /],
    ['written twice', `${PROBLEM}\n${PROBLEM}`, /^is not valid JSON: /],
    ['that ends in Ctrl-Z', `${PROBLEM}\x1a`, /^is not valid JSON: /],
    ['in Windows-1252', Buffer.from(PROBLEM, 'latin1'), /^is not UTF-8 text$/],
  ])('a problem %s is refused as JSON', async (_, content, message) => {
    expect(await errorsOf(name, content)).toEqual([
      { path: expect.stringMatching(/^Standard input$|problem\.json$/), message: expect.stringMatching(message) },
    ]);
  });

  test("a misspelt key among the problem's own is not passed over", async () => {
    const content = JSON.stringify({ shipments: [{ ...SHIPMENTS[0], mustLaod: true }] });
    expect(await errorsOf(name, content)).toEqual([{ path: 'shipments[0].mustLaod', message: 'is not a known key' }]);
  });

  test('a fault in JSON Lines names its row', async () => {
    expect(await errorsOf(name, LINES.replace('7', '"heavy"'))).toMatchObject([{ path: 'row 2, weightKg' }]);
    expect(await errorsOf(name, `${LINES}{"id": "C" "weightKg": 1}`)).toMatchObject([
      { path: 'row 3', message: expect.stringMatching(/^This line is not valid JSON/) },
    ]);
  });

  test('settings hold beside shipments that have headings of their own', async () => {
    const settings = { goal: 'fill', weightShare: 0.25, incompatibleCategories: [['acid', 'food']] };
    const content = (beside) => JSON.stringify({ ...beside, shipments: [{ ref: 'A', kg: 5, cbm: 1 }] });
    expect(await readProblem(given(name, content(settings)), FLAGS)).toMatchObject(settings);
    const otherVolume = JSON.stringify({ ...settings, shipments: [{ id: 'A', weightKg: 5, cbm: 1 }] });
    expect(await readProblem(given(name, otherVolume), FLAGS)).toMatchObject(settings);
    expect(await errorsOf(name, content({ goal: 'speed' }))).toMatchObject([{ path: 'goal' }]);
  });
});

test.each([
  ['-', (text) => `\`\`\`json\n${text}\n\`\`\``],
  ['problem.jsonl', (text) => text],
])('a problem that is read as a list from %s keeps its rules', async (name, wrap) => {
  const settings = { goal: 'cost', incompatibleCategories: [['Säure', 'food']] };
  const content = wrap(JSON.stringify({ ...settings, shipments: SHIPMENTS }));
  expect(await readProblem(given(name, content), FLAGS)).toMatchObject(settings);
});

test.each(['-', 'list.jsonl'])('JSON Lines from %s may have one line', async (name) => {
  for (const entry of [SHIPMENTS[0], { ...SHIPMENTS[0], categories: ['food'] }])
    expect((await readProblem(given(name, `${JSON.stringify(entry)}\n`), FLAGS)).shipments).toMatchObject([entry]);
});

test.each(['', 'hello', `"shipments": [\n${LINES}]}`])('%j in a .json file is refused as JSON', async (content) => {
  expect(await errorsOf('p.json', content)).toMatchObject([{ message: expect.stringMatching(/^is not valid JSON/) }]);
});

test('JSON Lines past the limit on a sheet are too large, not invalid', async () => {
  const content = LINES + ' '.repeat(SHEET_LIMITS.fileBytes);
  expect(await errorsOf('-', content)).toMatchObject([{ message: expect.stringContaining('too large') }]);
});
