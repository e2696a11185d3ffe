import { day } from '../format/dates.ts';
import { counted, spelt } from '../format/figures.ts';

/** Whatever any action records. An older event may lack what a newer one has. */
interface Details {
  name?: string;
  email?: string;
  owner?: string;
  role?: string;
  previousRole?: string;
  reference?: string;
  batch?: string;
  count?: number | null;
  added?: number;
  /** Which fields, or for an import how many records. */
  changed?: string[] | number;
  shipmentIds?: string[];
  vehicleIds?: string[];
  add?: { first: string; second: string }[];
  remove?: { first: string; second: string }[];
  departureDate?: string;
  from?: string;
  to?: string;
  pinned?: number;
  unpinned?: number;
  number?: number;
  origin?: string;
  parent?: number;
  comment?: string;
  message?: string;
  currency?: string;
  unitSystem?: string;
  timeZone?: string;
  requiredApprovals?: number;
  allowSelfApproval?: boolean;
}

export interface Description {
  /** Reads on from the actor's name: "approved version 3". */
  deed: string;
  /** A comment, a reason or a failure, to show as a quotation. */
  remark?: string;
}

type Part = string | false | 0 | undefined;

const LIST = new Intl.ListFormat('en-GB');
const listed = (parts: Part[]): string => LIST.format(parts.filter((part) => typeof part === 'string'));
const lower = (code = 'member'): string => spelt(code).toLowerCase();
const quoted = (text = ''): string => `“${text}”`;
const version = (verb: string) => (details: Details) => `${verb} version ${details.number}`;

/** `maxWeightKg` as "maximum weight". */
const fieldName = (key: string): string =>
  key
    .replace(/(Kg|M3|M)$/, '')
    .replace(/Ids$/, 's')
    .replace(/^(max|min)(?=[A-Z])/, '$1imum')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

const changed = (what: string, { changed: keys }: Details): string =>
  Array.isArray(keys) && keys.length > 0 ? `changed ${what}: ${listed(keys.map(fieldName))}` : `saved ${what}`;

const pairs = (entries: Details['add'] = []): Part =>
  entries.length > 3
    ? `${entries.length} pairs of categories`
    : entries.length > 0 && entries.map(({ first, second }) => `${quoted(first)} and ${quoted(second)}`).join(', ');

const tally = ({ added, changed }: Details): string =>
  listed([added && `${added} added`, changed && `${changed} changed`]) || 'nothing changed';

const period = ({ from, to }: Details): string =>
  from && to ? (from === to ? `on ${day(from)}` : `from ${day(from)} to ${day(to)}`) : 'on some days';

function departures(details: Details): string {
  const { name, count } = details;
  const offer = typeof count === 'number' ? `${counted(count, 'departure')} a day` : 'hired as needed';
  return `set ${quoted(name)} to ${offer} ${period(details)}`;
}

function settings({ name, currency, unitSystem, timeZone, requiredApprovals, allowSelfApproval }: Details): string {
  const changes = listed([
    name && `the team’s name to ${quoted(name)}`,
    currency && `the currency to ${currency}`,
    unitSystem && `the units to ${unitSystem === 'US' ? 'US' : 'metric'}`,
    timeZone && `the time zone to ${timeZone}`,
    requiredApprovals && `the approvals needed to ${requiredApprovals}`,
    allowSelfApproval !== undefined &&
      `approving one’s own version to ${allowSelfApproval ? 'allowed' : 'not allowed'}`,
  ]);
  return changes ? `set ${changes}` : 'saved the team’s settings';
}

function created({ number, origin, parent }: Details): string {
  if (parent && origin === 'RESTORE') return `restored version ${parent} as version ${number}`;
  if (parent && origin === 'EDIT') return `made version ${number} by adjusting version ${parent}`;
  return `made version ${number}`;
}

const DEEDS: Record<string, (details: Details) => string> = {
  'team.created': ({ name }) => `founded the team ${quoted(name)}`,
  'team.demo_opened': () => 'opened this demo, as its admin',
  'team.updated': settings,
  'team.categories_updated': ({ add, remove }) =>
    listed([pairs(add) && `kept ${pairs(add)} apart`, pairs(remove) && `allowed ${pairs(remove)} together`]) ||
    'saved the categories',
  'team.shipments_cancelled': ({ shipmentIds = [] }) => `cancelled ${counted(shipmentIds.length, 'shipment')}`,
  'team.shipments_reopened': ({ shipmentIds = [] }) => `reopened ${counted(shipmentIds.length, 'shipment')}`,
  'team.shipments_updated': (details) => changed(counted(details.shipmentIds?.length ?? 0, 'shipment'), details),
  'team.vehicles_archived': ({ vehicleIds = [] }) => `archived ${counted(vehicleIds.length, 'vehicle')}`,
  'team.vehicles_restored': ({ vehicleIds = [] }) => `restored ${counted(vehicleIds.length, 'vehicle')}`,
  'team.vehicles_imported': (details) => `imported vehicles: ${tally(details)}`,
  'invitation.created': ({ email, role }) => `invited ${email} as ${lower(role)}`,
  'invitation.revoked': ({ email }) => `took back the invitation for ${email}`,
  'invitation.accepted': ({ role }) => `joined the team as ${lower(role)}`,
  'member.role_changed': ({ name, role, previousRole }) =>
    `changed the role of ${name} from ${lower(previousRole)} to ${lower(role)}`,
  'member.removed': ({ name, email }) => `removed ${name} (${email}) from the team`,
  'member.left': () => 'left the team',
  'member.password_reset': ({ name }) => `reset the password of ${name}, from the server’s command line`,
  'token.created': ({ name, role }) => `created the API token ${quoted(name)}, with the ${lower(role)} role`,
  'token.revoked': ({ name, owner }) => `revoked the API token ${quoted(name)}${owner ? ` of ${owner}` : ''}`,
  'batch.shipments_added': ({ batch, count }) => `added ${counted(count ?? 0, 'shipment')} to ${quoted(batch)}`,
  'batch.updated': (details) => `updated ${quoted(details.batch)} from a file: ${tally(details)}`,
  'shipment.updated': (details) => changed(`the shipment ${quoted(details.reference)}`, details),
  'vehicle.created': ({ name }) => `added the vehicle ${quoted(name)}`,
  'vehicle.updated': (details) => changed(`the vehicle ${quoted(details.name)}`, details),
  'vehicle.departures_set': departures,
  'vehicle.departures_reset': (details) => `gave ${quoted(details.name)} its usual departures ${period(details)}`,
  'vehicle.archived': ({ name }) => `archived the vehicle ${quoted(name)}`,
  'plan.created': ({ departureDate }) => `created the plan${departureDate ? ` for ${day(departureDate)}` : ''}`,
  'plan.updated': (details) => changed('the plan', details),
  'plan.pins_updated': ({ pinned, unpinned }) =>
    listed([
      pinned && `pinned ${counted(pinned, 'shipment')}`,
      unpinned && `unpinned ${counted(unpinned, 'shipment')}`,
    ]) || 'changed the pins',
  'run.started': () => 'started a run',
  'run.stopped': () => 'stopped a run',
  'run.cancelled': () => 'cancelled a run',
  'run.failed': () => 'got no plan from a run',
  'version.created': created,
  'version.submitted': version('submitted'),
  'version.withdrawn': version('withdrew'),
  'version.endorsed': version('gave one of the approvals for'),
  'version.approved': version('approved'),
  'version.rejected': version('rejected'),
  'version.revoked': version('revoked'),
  'version.superseded': version('superseded'),
  'version.dispatched': version('dispatched'),
  'version.commented': version('commented on'),
};

/** An action that has no wording here is spelt out: `load.sealed` is "sealed load". */
function spellOut(action: string, { name, reference, batch, number }: Details): string {
  const [kind, verb = ''] = action.split('.');
  const label = name ?? reference ?? batch;
  return [...verb.split('_').reverse(), verb.includes('_') && 'of', kind, label ? quoted(label) : number]
    .filter(Boolean)
    .join(' ');
}

export function describeEvent({ action, details }: { action: string; details: unknown }): Description {
  const known = (details ?? {}) as Details;
  const deed = Object.hasOwn(DEEDS, action) ? DEEDS[action](known) : spellOut(action, known);
  return { deed, remark: known.comment ?? known.message };
}
