import { Refusal } from '@loadwright/planning';
import {
  coerceInputValue,
  execute,
  GraphQLError,
  GraphQLSchema,
  getNamedType,
  isCompositeType,
  isObjectType,
  isRequiredArgument,
  parse,
} from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { PASSWORD } from '../../test-support/client.ts';
import { BAD_DAYS, BAD_TEXT, badIds, samplesOf, spoiltSamplesOf } from '../../test-support/schema-samples.ts';
import { DAY, seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { Context } from '../graphql/context.ts';
import { DOWNLOADS } from './downloads/download-table.ts';
import { schema } from './served-schema.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const team = await seedTeam(server);
const { admin, teamId } = team;
const { known, byField } = await fillTeam();

/** A record of each kind, in the state that each mutation needs, so that a bad value gets as far as it can. */
async function fillTeam() {
  const [shipmentId] = await team.ship({ pieces: 2, splittable: true });
  const vehicleId = await team.vehicle();
  const planId = await team.plan();
  const worker = await server.addWorker();
  const approved = await team.approved(planId).finally(worker.stop);
  const restore = async () =>
    (await admin.mutate('planVersionRestore', { versionId: approved }, 'version { id }')).version.id;
  const [submitted, versionId] = [await restore(), await restore()];
  await admin.mutate('planVersionSubmit', { versionId: submitted });
  await team.join('VIEWER');
  const invited = await admin.mutate(
    'invitationCreate',
    { teamId, email: 'new@example.com', role: 'VIEWER' },
    'token invitation { id }',
  );
  const { apiToken } = await admin.mutate(
    'apiTokenCreate',
    { teamId, name: 'Script', role: 'VIEWER' },
    'apiToken { id }',
  );
  const spare = await team.vehicle({ name: 'Spare' });
  const { run } = await admin.mutate('runStart', { planId }, 'run { id }');
  const { members, batches } = await admin.read(teamId, 'members { id role user { id } } batches { nodes { id } }');
  const member = members.find(({ role }) => role === 'VIEWER');
  const loadIn = async (id) => (await admin.read(id, 'loads { id }')).loads[0].id;
  const contentBase64 = btoa('Reference,Weight (kg),Volume (m3)\nz,100,1\n');
  const known = {
    ...{
      teamId,
      shipmentId,
      vehicleId,
      planId,
      versionId,
      runId: run.id,
      memberId: member.id,
      actorId: member.user.id,
    },
    ...{ invitationId: invited.invitation.id, apiTokenId: apiToken.id, batchId: batches.nodes[0].id },
    ...{ loadId: await loadIn(versionId), token: invited.token, email: 'other@example.com', second: 'Other' },
    ...{ contentBase64, fileName: 'list.csv', kind: 'SHIPMENTS', id: teamId },
  };
  const byField = {
    comparison: { versionIds: [approved, versionId] },
    planVersionApprove: { versionId: submitted },
    planVersionReject: { versionId: submitted },
    planVersionWithdraw: { versionId: submitted },
    planVersionRevoke: { versionId: approved },
    planVersionDispatch: { versionId: approved, loadId: await loadIn(approved) },
    shipmentsBulkUpdate: { also: ['shipmentIds', 'priority'] },
    shipmentsBulkCancel: { also: ['shipmentIds'] },
    shipmentsBulkReopen: { also: ['shipmentIds'] },
    vehicleArchive: { vehicleId: spare },
    vehiclesBulkArchive: { also: ['vehicleIds'], vehicleId: spare },
    vehiclesBulkRestore: { also: ['vehicleIds'] },
  };
  return { known, byField };
}

const { id: userId } = await server.db.user.findUnique({ where: { email: admin.email } });
const contextOn = (db) => new Context({ db, userId }, { loopbackOnly: true, openSignUp: true });
const knownFor = ({ name }) => ({ ...known, ...byField[name] });

/** So that each change meets the same records. */
async function rolledBack(work) {
  const done = await server.db
    .$transaction(async (tx) => {
      const $transaction = (steps) => (Array.isArray(steps) ? Promise.all(steps) : steps(tx));
      const result = await work(new Proxy(tx, { get: (_, key) => (key === '$transaction' ? $transaction : tx[key]) }));
      throw { result };
    })
    .catch((thrown) => thrown);
  return done.result ?? Promise.reject(done);
}

/** A value of each type that can be reached, found by following fields from the roots. */
async function valuesByType() {
  const values = new Map([[schema.getQueryType(), {}]]);
  async function follow(field, parent) {
    const type = getNamedType(field.type);
    if (!isObjectType(type) || values.has(type)) return;
    const samples = samplesOf(field.args, knownFor(field));
    const args = field.args.map(({ name, type, defaultValue }) => [
      name,
      name in samples ? coerceInputValue(samples[name], type) : defaultValue,
    ]);
    const info = { variableValues: {}, fieldName: field.name };
    const [value] = [await field.resolve(parent, Object.fromEntries(args), contextOn(server.db), info)].flat();
    if (value) values.set(type, await value);
  }
  await follow(schema.getMutationType().getFields().importPreview, {});
  for (const [type, value] of values) for (const field of Object.values(type.getFields())) await follow(field, value);
  return values.set(schema.getMutationType(), {});
}

/** Runs one field, with its parent as the root. Its children are asked for too, since some fields put their work off. */
function callerOf(parentType, parent, field) {
  const type = getNamedType(field.type);
  const changes = parentType === schema.getMutationType();
  const children = Object.values(type.getFields?.() ?? {})
    .filter(({ name, args }) => (changes ? name === 'userErrors' : !args.some(isRequiredArgument)))
    .map((child) => `${child.name} ${isCompositeType(getNamedType(child.type)) ? '{ __typename }' : ''}`);
  const document =
    parse(`query (${field.args.map(({ name, type, defaultValue }) => `$${name}: ${defaultValue === undefined ? type : `${type}`.replace(/!$/, '')}`)}) {
    result: ${field.name}(${field.args.map(({ name }) => `${name}: $${name}`)}) ${children.length > 0 ? `{ ${children} }` : ''} }`);
  const rooted = new GraphQLSchema({ query: parentType, types: Object.values(schema.getTypeMap()), assumeValid: true });
  return (variableValues) => {
    const run = async (db) =>
      execute({ schema: rooted, document, rootValue: parent, contextValue: contextOn(db), variableValues });
    return changes ? rolledBack(run) : run(server.db);
  };
}

const values = await valuesByType();
const withArguments = Object.values(schema.getTypeMap())
  .filter((type) => isObjectType(type) && !type.name.startsWith('__') && type !== schema.getSubscriptionType())
  .flatMap((type) => Object.values(type.getFields()).map((field) => [`${type.name}.${field.name}`, type, field]))
  .filter(([, , field]) => field.args.length > 0);
/** No samples are right for these: the invitation is another's, the caller is the last admin, the team is no demo. */
const ALWAYS_REFUSED = /^Mutation\.(invitationAccept|teamLeave|demo\w+)$/;
/** These start a thread or fill a team whenever they accept their input, so they get only the worst values. */
const SLOW = /^Mutation\.(import\w+|shipmentsImport|demoCreate)$/;
const WORST = /(Name|Base64|Key|Zone|corrections) = .*\\u0000|2147483647/;

test.each(withArguments)(
  'no value of an argument or input field of %s is a fault of the server',
  async (name, type, field) => {
    expect(values.has(type), `fillTeam makes no ${type}`).toBe(true);
    const call = callerOf(type, values.get(type), field);
    if (!ALWAYS_REFUSED.test(name)) {
      const { data, errors = data.result?.userErrors ?? [] } = await call(samplesOf(field.args, knownFor(field)));
      expect(errors, 'The samples are refused: mend them in fillTeam').toEqual([]);
    }
    const faults = [];
    for (const [path, variables] of spoiltSamplesOf(field.args, knownFor(field))) {
      if (SLOW.test(name) && !WORST.test(path)) continue;
      for (const { originalError: thrown } of (await call(variables)).errors ?? [])
        if (thrown && !(thrown instanceof Refusal || thrown instanceof GraphQLError))
          faults.push(`${path}: ${thrown.message.trim().split('\n').at(-1).slice(0, 200)}`);
    }
    expect(faults).toEqual([]);
  },
);

async function expectNoFault(requests) {
  const faults = [];
  for (const [path, options] of requests) {
    const headers = { cookie: admin.cookie, 'content-type': 'application/json', ...options?.headers };
    const response = await fetch(server.url + path, { redirect: 'manual', ...options, headers });
    await response.arrayBuffer();
    if (response.status >= 500) faults.push(`${path.slice(0, 120)} ${JSON.stringify(options)?.slice(0, 200)}`);
  }
  expect([faults, server.logged.splice(0)]).toEqual([[], []]);
}

const BAD_IN_URLS = ['%00', '9'.repeat(400)];
const badFor = (filter) => (/^(from|to)$|(From|[ye]By)$/.test(filter) ? BAD_DAYS.map(encodeURIComponent) : BAD_IN_URLS);

test('nor is any id or parameter of a download', async () => {
  const requests = [];
  for (const { path, format } of DOWNLOADS.filter(({ path }) => path.includes(':id'))) {
    const id = path.startsWith('/versions') ? known.versionId : teamId;
    const urlWith = (id) => `/downloads${path.replace(':id', id)}`;
    requests.push(...[...badIds(id, known).map(encodeURIComponent), '%ED%A0%80'].map((bad) => [urlWith(bad)]));
    if (format !== 'csv' || id !== teamId) continue;
    // A list names its filters when it is given one that it does not know.
    const { errors } = await (
      await fetch(`${server.url}${urlWith(id)}?x=1`, { headers: { cookie: admin.cookie } })
    ).json();
    const filters = errors[0].message.match(/Use (.*)\.$/)[1].split(', ');
    const period = (filter) =>
      ['from', 'to']
        .filter((end) => end !== filter && filters.includes(end))
        .map((end) => `&${end}=${DAY}`)
        .join('');
    requests.push(
      ...filters.flatMap((filter) => badFor(filter).map((bad) => [`${urlWith(id)}?${filter}=${bad}${period(filter)}`])),
    );
  }
  await expectNoFault(requests);
});

test('nor is anything that is sent to the sign-in routes', async () => {
  const extras = { callbackURL: '/', rememberMe: true };
  const account = { name: 'N', image: 'i', setupToken: 's', invitationToken: 'i', ...extras };
  // The passwords are too short or long to be hashed, which would take most of the time.
  const bodies = {
    'sign-up/email': { email: 'n@example.com', password: 'short', ...account },
    'sign-in/email': { email: admin.email, password: 'x'.repeat(200), ...extras },
    'sign-in/social': { provider: 'oidc', ...extras },
    'change-password': { currentPassword: PASSWORD, newPassword: 'short' },
    'update-user': { name: 'N', image: 'i' },
    'change-email': { newEmail: 'n@example.com' },
    'reset-password': { token: 't', newPassword: PASSWORD },
    'request-password-reset': { email: admin.email },
    'send-verification-email': { email: admin.email },
    'revoke-session': { token: 't' },
    'unlink-account': { accountId: 'a', providerId: 'p' },
    'get-access-token': { accountId: 'a', providerId: 'p', userId: 'u' },
    'refresh-token': { accountId: 'a', providerId: 'p', userId: 'u' },
  };
  const post = (path, body) => [`/api/auth/${path}`, { method: 'POST', body: JSON.stringify(body) }];
  await expectNoFault([
    ...Object.entries(bodies).flatMap(([path, body]) => [
      ...[[], {}, body].map((whole) => post(path, whole)),
      ...Object.keys(body).flatMap((key) =>
        [...BAD_TEXT, 1e308, null].map((bad) => post(path, { ...body, [key]: bad })),
      ),
    ]),
    ...[
      'reset-password/?',
      'callback/?',
      'callback/oidc?state=?',
      'verify-email?token=?',
      'account-info?accountId=?',
      'error?error=?',
    ].flatMap((path) =>
      [...BAD_IN_URLS, '%ED%A0%80'].map((bad) => [
        `/api/auth/${path.replace(/\?$/, bad)}${path.includes('=') ? '&' : '?'}callbackURL=/`,
      ]),
    ),
    [
      '/api/auth/get-session',
      { headers: { 'x-forwarded-proto': 'no scheme', cookie: 'loadwright.session_token=%00.%ff' } },
    ],
    ['/api/auth/sign-in/email', { method: 'POST', body: `${'['.repeat(20_000)}${']'.repeat(20_000)}` }],
    ['/api/auth/sign-in/email', { method: 'POST', body: '{', headers: { 'content-type': 'application/jsonx' } }],
    [
      '/api/auth/sign-in/email',
      {
        method: 'POST',
        body: 'email=%00&password=a',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      },
    ],
  ]);
});
