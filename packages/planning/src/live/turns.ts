type Wake = () => void;

class Line {
  readonly waiting = new Set<Wake>();
  private pause: NodeJS.Timeout | undefined;

  constructor(private readonly pauseMs: (waiting: number) => number) {}

  /** One that is waiting already keeps its place. */
  join(wake: Wake): void {
    this.waiting.add(wake);
    if (!this.pause) this.next();
  }

  private next(): void {
    this.pause = undefined;
    if (this.waiting.size === 0) return;
    const [wake] = this.waiting;
    this.waiting.delete(wake);
    this.pause = setTimeout(() => this.next(), this.pauseMs(this.waiting.size)).unref();
    wake();
  }
}

/** About what it takes a server to answer one plan's page. */
const URGENT_PAUSE_MS = 80;

/**
 * Wakes a team's subscriptions one after another. Each change would otherwise make every open page read again at
 * once, and that work grows with the square of the team's size.
 */
export class Turns {
  /** The longer the line, the busier the team, and the less of the server its open pages should take. */
  private readonly ordinary = new Line((waiting) => Math.min(Math.max(10 * waiting, 100), 500));
  private readonly urgent = new Line(() => URGENT_PAUSE_MS);

  join(wake: Wake): void {
    this.ordinary.join(wake);
  }

  /** It waits only for others that are urgent. */
  hurry(wake: Wake): void {
    this.urgent.join(wake);
  }

  leave(wake: Wake): void {
    this.ordinary.waiting.delete(wake);
    this.urgent.waiting.delete(wake);
  }
}
