import { afterAll, describe, expect, test } from 'vitest';
import { HEAD, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

const importer = (kind) => importerOn(server, founder, kind);

describe('corrections', () => {
  const dated = (day) => `${HEAD},due_date,Zq\na,1,1,${day},Acme`;
  const SEEN = 'questions { key } remembered { message applied } rows { values }';
  async function taught() {
    const team = await importer();
    const { questions } = await team.preview(dated('03/04/2027'), {}, 'questions { answers { correction } }');
    const dayFirst = questions[0].answers.find(({ correction }) => JSON.stringify(correction).includes('dayFirst'));
    expect(await team.refusal(dated('03/04/2027'), { skipBadRows: true })).toMatchObject([{ code: 'INVALID' }]);
    const corrections = [dayFirst.correction, { columns: { E: { field: 'customer' } } }, { cells: { B2: '9' } }];
    await team.confirm(dated('03/04/2027'), { corrections });
    return team;
  }

  test('are remembered, visibly, for that team and those headings only', async () => {
    const { preview } = await taught();
    expect(await preview(dated('05/06/2027'), {}, SEEN)).toMatchObject({
      questions: [],
      remembered: [
        { message: 'Column E ("Zq") is read as customer.', applied: true },
        { message: 'Column D ("due_date") is written with the day first.', applied: true },
      ],
      rows: [{ values: { dueDate: '2027-06-05', customer: 'Acme', weightKg: 1 } }],
    });
    const asked = { questions: [{}], remembered: [] };
    expect(await preview(dated('05/06/2027').replace('Zq', 'Qz'), {}, SEEN)).toMatchObject(asked);
    expect(await (await importer()).preview(dated('05/06/2027'), {}, SEEN)).toMatchObject(asked);
  });

  test('give way to what a new file plainly shows', async () => {
    const { preview } = await taught();
    expect(await preview(`${dated('05/06/2027')}\nb,1,1,12/25/2027,Bolt`, {}, SEEN)).toMatchObject({
      remembered: [
        { applied: true },
        { applied: false, message: expect.stringMatching(/this file shows .* month first/) },
      ],
      rows: [{ values: { dueDate: '2027-05-06' } }, { values: { dueDate: '2027-12-25' } }],
    });
  });

  test('overrule a heading that is known to be wrong, and say so, but not a unit that is newly stated', async () => {
    const { preview, confirm } = await importer();
    await confirm('Ref,Weight (kg),CBM\na,1,1', { corrections: [{ columns: { B: { unit: 't' } } }] });
    const message = expect.stringMatching(/By the file alone it would be in kg/);
    expect(await preview('Ref,Weight (kg),CBM\na,2,1', {}, `${SEEN} warnings { message serious }`)).toMatchObject({
      remembered: [{ applied: true, message }],
      warnings: [{ serious: true, message }],
      rows: [{ values: { weightKg: 2000 } }],
    });
    await confirm('Reference,Weight,CBM\nb,1,1', { corrections: [{ columns: { B: { unit: 't' } } }] });
    expect(await preview('All weights in kg\nReference,Weight,CBM\na,2,1', {}, SEEN)).toMatchObject({
      remembered: [{ applied: false }],
      rows: [{ values: { weightKg: 2 } }],
    });
  });

  test.each([
    [{ columns: { B: { unit: 'lb' } } }],
    [{ columns: { B: { basis: 'piece' } } }],
    [{ columns: { B: { decimalMark: ',' } } }],
    [{ columns: { E: { field: 'weightKg' } } }],
  ])('never overrule a canonical heading: %j', async (correction) => {
    const { preview, confirm } = await importer();
    const file = (reference) => `${HEAD},pieces,Zq\n${reference},5.125,1,2,77`;
    await confirm(file('a'), { corrections: [correction] });
    expect(await preview(file('b'), {}, SEEN)).toMatchObject({
      remembered: [{ applied: false }],
      rows: [{ values: { weightKg: 5.125 } }],
    });
  });

  test.each([[{ columns: { C: { basis: 'piece' } } }], [{ defaults: { basis: 'piece' } }]])(
    'that settle per piece or per line are a serious warning: %j',
    async (correction) => {
      const { preview, confirm } = await importer();
      const file = (reference) => `Ref,Qty,Weight (kg),Total CBM\n${reference},2,100,1`;
      await confirm(file('a'), { corrections: [correction] });
      expect(await preview(file('b'), {}, 'warnings { message serious } totals { weightKg }')).toEqual({
        warnings: [{ serious: true, message: 'From an earlier import: Column C ("Weight (kg)") is per piece.' }],
        totals: { weightKg: 200 },
      });
    },
  );

  test('can be overridden, left untaught and forgotten', async () => {
    const { preview, confirm } = await taught();
    const dueDate = async () => (await preview(dated('05/06/2027'), {}, SEEN)).rows[0]?.values.dueDate;
    const corrections = [{ columns: { D: { dateOrder: 'monthFirst' } } }];
    await confirm(dated('01/02/2027'), { corrections, remember: false });
    expect(await dueDate()).toBe('2027-06-05');
    await confirm(dated('02/03/2027'), { corrections });
    expect(await dueDate()).toBe('2027-05-06');
    await confirm(dated('2027-01-01'), { useRemembered: false });
    expect(await preview(dated('05/06/2027'), {}, SEEN)).toMatchObject({ questions: [{}], remembered: [] });
  });
});
