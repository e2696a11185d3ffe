import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type Client, createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { dashboardQueries } from '../test-support/dashboard-queries.ts';
import type { Answer, Caller } from './caller.ts';
import type { Reading, Screen } from './screens.ts';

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
  private screen: Screen = { readings: [] };
  private further: Reading[] = [];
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
    this.listen('Frame', {}, () => {});
  }

  /** The answer is the record of its first query. */
  async open(screen: Screen): Promise<Answer> {
    this.leave();
    [this.screen, this.further] = [screen, []];
    this.leave = screen.live ? this.follow(screen.live) : () => {};
    return (await this.readScreen())[0];
  }

  /** A change that stays on its page. */
  async change(name: string, input: object): Promise<void> {
    await this.mutate(name, input);
    await this.readScreen();
  }

  mutate(name: string, input: object, fields = ''): Promise<Answer> {
    return this.time(name, () => this.caller.mutate(name, input, fields));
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
        await this.readScreen();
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

  private async readScreen(): Promise<Answer[]> {
    clearTimeout(this.catchUp);
    const { screen, further } = this;
    const records = await this.read([...screen.readings, ...further]);
    if (screen !== this.screen) return records;
    this.further = screen.further?.(records) ?? [];
    if (!isDeepStrictEqual(this.further, further)) await this.read(this.further);
    return records;
  }

  private read(readings: Reading[]): Promise<Answer[]> {
    return Promise.all(
      readings.map(([name, variables]) =>
        this.time(name, async () => {
          const body = { query: OPERATIONS.get(name), variables: { teamId: this.teamId, ...variables } };
          const answer = await this.caller.post('/graphql', body);
          const record = answer.data?.node ?? answer.data?.comparison;
          if (answer.errors || !record) throw new Error(JSON.stringify(answer));
          return record;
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
