import {
  type Announcements,
  findRecords,
  inChunks,
  type RecordKind,
  type Records,
  recentTeams,
  type Session,
  type SignUpRules,
} from '@loadwright/planning';
import DataLoader from 'dataloader';
import type { SignInOptions } from '../http/sign-in.ts';

type Fetch<Row> = (session: Session, keys: string[], context: Context) => Promise<Row[]>;

const LARGEST_BATCH = 5000;

/** One request. Its reads are batched, so that no list makes a query a row. */
export class Context {
  private readonly loaders = new Map<unknown, DataLoader<string, unknown[]>>();
  private readonly results = new Map<string, unknown>();
  /** For a query. A mutation or a subscription must see what has changed since it last read. */
  readsOnce = false;

  constructor(
    readonly session: Session,
    readonly signUpRules: SignUpRules,
    readonly announcements?: Announcements,
    readonly signInOptions?: SignInOptions,
  ) {}

  /** Null when there is none, or the caller may not read it. */
  async find<Kind extends RecordKind>(kind: Kind, id: string): Promise<Records[Kind] | null> {
    const [record] = await this.records(kind).load(id);
    return record ?? null;
  }

  /** A record that a readable one points to. */
  async get<Kind extends RecordKind>(kind: Kind, id: string): Promise<Records[Kind]> {
    // The caller may have joined its team since this query read their teams.
    const record = (await this.find(kind, id)) ?? (await findRecords(this.session, kind, [id]))[0];
    if (!record) throw new Error(`${kind} ${id} is not readable`);
    return record;
  }

  /** A batch at a time, so that one large plan does not take every connection. */
  async getAll<Kind extends RecordKind>(kind: Kind, ids: string[]): Promise<Records[Kind][]> {
    const getEach = (batch: string[]): Promise<Records[Kind][]> => Promise.all(batch.map((id) => this.get(kind, id)));
    return (await inChunks(ids, getEach, LARGEST_BATCH)).flat();
  }

  /** Records that the caller has been given some other way, and so may read. They need not be found again. */
  know<Kind extends RecordKind>(kind: Kind, records: Records[Kind][]): void {
    const loader = this.records(kind);
    for (const record of records) loader.prime(record.id, [record]);
  }

  /** What several fields of one query work from. */
  shared<Result>(key: string, make: () => Result): Result {
    if (!this.readsOnce) return make();
    if (!this.results.has(key)) this.results.set(key, make());
    return this.results.get(key) as Result;
  }

  /** The rows of `fetch` whose `column` is `key`. */
  many<Row>(fetch: Fetch<Row>, column: keyof Row, key: string): Promise<Row[]> {
    return this.loader(fetch, fetch, column).load(key);
  }

  async one<Row>(fetch: Fetch<Row>, column: keyof Row, key: string): Promise<Row | null> {
    return (await this.many(fetch, column, key))[0] ?? null;
  }

  private records<Kind extends RecordKind>(kind: Kind): DataLoader<string, Records[Kind][]> {
    const fetch: Fetch<Records[Kind]> = async (session, ids) => {
      const teams = this.readsOnce && kind !== 'User' ? this.shared('teams', () => recentTeams(session)) : undefined;
      return findRecords(session, kind, ids, await teams);
    };
    // A turn of the event loop later, so that fields which first waited for other rows join the batch.
    return this.loader(kind, fetch, 'id', setImmediate);
  }

  private loader<Row>(
    name: unknown,
    fetch: Fetch<Row>,
    column: keyof Row,
    batchScheduleFn?: (send: () => void) => void,
  ): DataLoader<string, Row[]> {
    const batch = async (keys: readonly string[]): Promise<Row[][]> => {
      const groups = new Map<unknown, Row[]>(keys.map((key) => [key, []]));
      for (const row of await fetch(this.session, [...new Set(keys)], this)) groups.get(row[column])?.push(row);
      return keys.map((key) => groups.get(key) ?? []);
    };
    if (!this.loaders.has(name))
      this.loaders.set(
        name,
        new DataLoader(batch, { cache: this.readsOnce, maxBatchSize: LARGEST_BATCH, batchScheduleFn }),
      );
    return this.loaders.get(name) as DataLoader<string, Row[]>;
  }
}
