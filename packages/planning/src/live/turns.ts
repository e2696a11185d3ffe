/** The longer the line, the busier the team, and the less of the server its open pages should take. */
const pauseMs = (waiting: number): number => Math.min(Math.max(10 * waiting, 100), 500);

/**
 * Wakes a team's subscriptions one after another. Each change would otherwise make every open page read again at
 * once, and that work grows with the square of the team's size.
 */
export class Turns {
  private readonly waiting = new Set<() => void>();
  private pause: NodeJS.Timeout | undefined;

  /** One that is waiting already keeps its place. */
  join(wake: () => void): void {
    this.waiting.add(wake);
    if (!this.pause) this.next();
  }

  leave(wake: () => void): void {
    this.waiting.delete(wake);
  }

  private next(): void {
    this.pause = undefined;
    if (this.waiting.size === 0) return;
    const [wake] = this.waiting;
    this.waiting.delete(wake);
    this.pause = setTimeout(() => this.next(), pauseMs(this.waiting.size)).unref();
    wake();
  }
}
