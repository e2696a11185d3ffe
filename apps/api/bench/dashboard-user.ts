import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { dashboardQueries } from '../test-support/dashboard-queries.ts';
import type { Answer, Caller } from './caller.ts';

/** One of the dashboard's own operations, by name, with its variables. */
export type Reading = [name: string, variables: object];

export interface Log {
  times: Map<string, number[]>;
  errors: string[];
}

const OPERATIONS = new Map(dashboardQueries().map((text) => [/^(?:query|subscription) (\w+)/m.exec(text)?.[1], text]));
/** As in the dashboard's use-live.ts. */
const [LIVE_PAUSE_MS, CATCH_UP_MS] = [500, 8000];

/** Sends what a browser on the dashboard would: a page's queries together, and again whenever a live page hears of a change. */
export class DashboardUser {
  private readonly socket: Client;
  private screen: Reading[] = [];
  private catchUp: NodeJS.Timeout | undefined;
  private leave = (): void => {};

  constructor(
    readonly caller: Caller,
    private readonly teamId: string,
    private readonly log: Log,
  ) {
    const headers = { cookie: caller.headers.cookie };
    this.socket = createClient({
      url: `${caller.url.replace('http', 'ws')}/graphql`,
      retryAttempts: 0,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers });
        }
      },
    });
    this.listen('InboxCount', {}, () => {});
  }

  /** `live` holds the variables of the page's subscription. The answer is the record of its first query. */
  async open(screen: Reading[], live?: object): Promise<Answer> {
    this.leave();
    this.screen = screen;
    this.leave = live ? this.follow(live) : () => {};
    return (await this.read(screen))[0]?.data.node;
  }

  async change(name: string, input: object, fields = ''): Promise<Answer> {
    const result = await this.time(name, () => this.caller.mutate(name, input, fields));
    await this.readAgain();
    return result;
  }

  async close(): Promise<void> {
    this.leave();
    await this.socket.dispose();
  }

  private follow(variables: object): () => void {
    let [busy, due] = [false, false];
    let listening = false;
    const stop = this.listen('TeamUpdated', variables, () => {
      if (listening) refresh();
      else this.catchUp = setTimeout(refresh, CATCH_UP_MS);
      listening = true;
    });
    const refresh = async (): Promise<void> => {
      due = true;
      if (busy) return;
      for (busy = true; due; await sleep(LIVE_PAUSE_MS)) {
        due = false;
        await this.readAgain();
      }
      busy = false;
    };
    return () => {
      clearTimeout(this.catchUp);
      due = false;
      stop();
    };
  }

  private listen(name: string, variables: object, next: () => void): () => void {
    const error = (cause: unknown): unknown => this.log.errors.push(`${name}: ${JSON.stringify(cause)}`);
    return this.socket.subscribe(
      { query: OPERATIONS.get(name) as string, variables: { teamId: this.teamId, ...variables } },
      { next: ({ errors }) => (errors ? error(errors) : next()), error, complete: () => {} },
    );
  }

  private readAgain(): Promise<Answer[]> {
    clearTimeout(this.catchUp);
    return this.read([['Session', {}], ...this.screen]);
  }

  private read(screen: Reading[]): Promise<Answer[]> {
    return Promise.all(
      screen.map(([name, variables]) =>
        this.time(name, async () => {
          const body = { query: OPERATIONS.get(name), variables: { teamId: this.teamId, ...variables } };
          const answer = await this.caller.post('/graphql', body);
          if (answer.errors || answer.data.node === null) throw new Error(JSON.stringify(answer));
          return answer;
        }),
      ),
    );
  }

  private async time(name: string, request: () => Promise<Answer>): Promise<Answer> {
    const start = performance.now();
    const answer = await request().catch((error) => void this.log.errors.push(`${name}: ${error.message}`));
    const times = this.log.times.get(name) ?? [];
    this.log.times.set(name, times);
    times.push(Math.round(performance.now() - start));
    return answer;
  }
}
