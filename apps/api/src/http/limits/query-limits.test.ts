import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { getIntrospectionQuery, getOperationAST, parse, validate, visit } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { dashboardQueries } from '../../../test-support/dashboard-queries.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';
import { schema } from '../served-schema.ts';
import { LIMITS } from './limits.ts';
import { estimateCost } from './query-cost.ts';
import { checkShape } from './query-shape.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const { admin, teamId, ship } = await seedTeam(server);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const inTeam = (fields) => `{ node(id: "${teamId}") { ... on Team { ${fields} } } }`;
const nestedPages = (first) => inTeam(`${`shipments${first} { nodes { team { `.repeat(3)} id ${'} } } '.repeat(3)}`);
const costOf = (query, variables) => estimateCost(schema, parse(query), getOperationAST(parse(query)), variables);
const YEAR = '(from: "2027-01-01", to: "2027-12-31")';

async function openSocket() {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    headers: { cookie: admin.cookie },
  });
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  await once(socket, 'message');
  return socket;
}

async function errorsOnSocket(payload, socket = undefined) {
  const open = socket ?? (await openSocket());
  open.send(JSON.stringify({ type: 'subscribe', id: 'asked', payload }));
  for (;;) {
    const answer = JSON.parse((await once(open, 'message'))[0]);
    if (answer.id !== 'asked') continue;
    open.close();
    return answer.payload.errors ?? answer.payload;
  }
}

const refusal = (limit) => [
  {
    message: expect.stringContaining(LIMITS[limit].toLocaleString('en')),
    extensions: { code: 'LIMIT_EXCEEDED', limit, maximum: LIMITS[limit] },
  },
];

test.each([
  ['tokens', 'a long list', `{ comparison(versionIds: [${'1 '.repeat(100_000)}]) { __typename } }`],
  ['tokens', 'comments', `${'#\n'.repeat(100_001)}{ __typename }`],
  ['nesting', 'brackets', `{ node(id: ${'['.repeat(20_000)}${']'.repeat(20_000)}) { id } }`],
  ['nesting', 'variables', '{ __typename }', JSON.parse(`${'{"a":'.repeat(101)}1${'}'.repeat(101)}`)],
  ['fields', 'made-up names', `{ ${times(2001, (index) => `f${index}`)} }`],
  [
    'fields',
    'fragments that double',
    `{ teams { ...F0 } } ${times(15, (n) => `fragment F${n} on Team { a { ...F${n + 1} } b { ...F${n + 1} } }`)}`,
  ],
  ['repeats', 'one field', `{ ${times(5000, () => '__typename')} }`],
  ['repeats', 'a field under merged parents', `{ ${times(10, () => `viewer { ${times(10, () => 'id')} }`)} }`],
  ['repeats', 'an unused fragment', `{ __typename } fragment F on Team { ${times(5000, () => 'id')} }`],
  ['aliases', 'plain ones', `{ ${times(201, (index) => `a${index}: __typename`)} }`],
  [
    'aliases',
    'a fragment used twice',
    `{ a: viewer { ...F } b: viewer { ...F } } fragment F on User { ${times(100, (n) => `a${n}: id`)} }`,
  ],
  [
    'depth',
    'a cycle of fields',
    `{ teams { ${'plans(first: 1) { nodes { team { '.repeat(7)} id ${'} } } '.repeat(7)} } }`,
  ],
  ['depth', 'a cycle of fragments', '{ teams { ...F } } fragment F on Team { plans { nodes { team { ...F } } } }'],
  ['cost', 'nested pages', nestedPages('(first: 1000)')],
  ['cost', 'a variable', `query ($n: Int) ${nestedPages('(first: $n)')}`, { n: 1000 }],
  ['cost', 'a variable’s default', `query ($n: Int = 1000) ${nestedPages('(first: $n)')}`],
  [
    'cost',
    'default pages',
    inTeam(`${'plans { nodes { team { '.repeat(5)} plans { nodes { versions { totalCount } } } ${'} } } '.repeat(5)}`),
  ],
  ['cost', 'plain lists', inTeam(`shipments { nodes { ${'conflictsWith { '.repeat(8)} id ${'} '.repeat(8)} } }`)],
  [
    'cost',
    'a heavy field in a fragment',
    `${inTeam('plans(first: 1000) { nodes { team { ...F } } }')} fragment F on Team { utilisationTotal${YEAR} { label } }`,
  ],
  [
    'cost',
    'introspection many times',
    `{ ${times(50, (n) => `a${n}: __schema { types { fields { args { name type { name kind } } } } }`)} }`,
  ],
])('the limit on %s refuses %s, over HTTP and on the socket', async (limit, _, query, variables = undefined) => {
  const response = await admin.post('/graphql', { query, variables });
  expect([response.status, await response.json()]).toEqual([400, { errors: refusal(limit) }]);
  expect(await errorsOnSocket({ query, variables })).toEqual(refusal(limit));
});

test.each([
  'plans(first: 1000) { nodes { name shipments(first: 1000) { nodes { reference weightKg volumeM3 pieces state } } } }',
  'plans(first: 1000) { nodes { versions(first: 100) { nodes { number loads { unit lines { reference pieces } } } } } }',
])('an export that asks for the largest pages is answered: %s', async (fields) => {
  expect(await admin.request(inTeam(fields))).toEqual({ data: { node: { plans: { nodes: [] } } } });
});

test('a form at sign-in cannot escape the limit by leaving out its length', async () => {
  const response = await fetch(`${server.url}/api/auth/sign-in/email`, {
    method: 'POST',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: new Blob(['email=a%40example.com&password=12345678']).stream(),
    duplex: 'half',
  });
  expect(response.status).toBe(411);
});

test('the limits hold for GET, and for a persisted query that comes back with other variables', async () => {
  const get = (parameters) =>
    fetch(`${server.url}/graphql?${new URLSearchParams(parameters)}`, {
      headers: { 'apollo-require-preflight': 'yes' },
    });
  expect((await (await get({ query: `{ ${times(51, () => 'a')} }` })).json()).errors).toEqual(refusal('repeats'));
  const query = `query ($n: Int) ${nestedPages('(first: $n)')}`;
  const extensions = { persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') } };
  expect((await admin.post('/graphql', { query, extensions, variables: { n: 10 } })).status).toBe(200);
  const again = await admin.post('/graphql', { extensions, variables: { n: 1000 } });
  expect((await again.json()).errors).toEqual(refusal('cost'));
});

test('lists that turn out far longer than the estimate took them for end the answer', async () => {
  const ids = await ship(...Array(12).fill({}));
  for (const shipmentId of ids)
    await admin.mutate('shipmentUpdate', { shipmentId, conflictsWithIds: ids.filter((id) => id !== shipmentId) });
  const heavy = `team { utilisationTotal(from: "no day", to: "no day") { label } }`;
  const query = `{ node(id: "${ids[0]}") { ... on Shipment { ${'conflictsWith { '.repeat(3)} ${heavy} } } } } } }`;
  expect(costOf(query)).toBeLessThan(LIMITS.cost);
  expect(await admin.request(query.replaceAll('no day', '2027-01-11'))).toMatchObject({
    errors: refusal('actualCost'),
  });
});

test('a page that is too large is refused in its own words', async () => {
  const { errors } = await admin.request(inTeam('shipments(first: 2000000000) { nodes { id } }'));
  expect(errors).toMatchObject([{ message: 'first must be from 0 to 1000.', extensions: { code: 'INVALID' } }]);
});

test('a stranger may send little, compressed or not, and a member much', async () => {
  const body = (bytes) => JSON.stringify({ query: '{ __typename }', variables: { padding: 'x'.repeat(bytes) } });
  const send = async (headers, sent) => {
    const response = await fetch(`${server.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: sent,
    });
    return [response.status, (await response.json()).errors];
  };
  const zipped = { 'content-encoding': 'gzip' };
  expect(await send({}, body(70_000))).toEqual([413, refusal('strangerBodyBytes')]);
  expect(await send({}, body(8e6))).toEqual([413, refusal('strangerBodyBytes')]);
  expect(await send(zipped, gzipSync(body(1e6)))).toEqual([413, refusal('strangerBodyBytes')]);
  expect(await send({ cookie: admin.cookie }, body(1e6))).toEqual([200, undefined]);
  expect(await send({ cookie: admin.cookie }, body(LIMITS.bodyBytes))).toEqual([413, refusal('bodyBytes')]);
});

test('a socket takes only so large a message, and so many subscriptions', async () => {
  const socket = await openSocket();
  socket.send('x'.repeat(LIMITS.socketMessageBytes + 1));
  const [code, reason] = await once(socket, 'close');
  expect([code, `${reason}`]).toEqual([1009, 'The message is larger than the limit of 1,048,576 bytes.']);

  const payload = { query: `subscription { teamUpdated(teamId: "${teamId}") { id } }` };
  const busy = await openSocket();
  for (let id = 0; id < LIMITS.socketOperations; id++)
    busy.send(JSON.stringify({ type: 'subscribe', id: `${id}`, payload }));
  expect(await errorsOnSocket(payload, busy)).toMatchObject([{ extensions: { limit: 'socketOperations' } }]);
});

test('introspection and every query of the dashboard use at most half of each limit, with the largest pages', async () => {
  const introspection = getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, oneOf: true });
  expect((await server.stranger().query(introspection)).__schema.types.length).toBeGreaterThan(100);
  const queries = dashboardQueries();
  expect(queries.length).toBeGreaterThan(50);
  for (const query of [introspection, ...queries]) {
    const document = parse(query);
    expect(validate(schema, document)).toEqual([]);
    const variables = {};
    visit(document, { Variable: ({ name }) => void Object.assign(variables, { [name.value]: 1000 }) });
    const used = { ...checkShape(query), cost: costOf(query, variables) };
    const tight = Object.entries(used).filter(([limit, value]) => value > LIMITS[limit] / 2);
    expect(tight, query.slice(0, 60)).toEqual([]);
  }
});
