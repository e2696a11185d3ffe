export interface Repetition {
  /** Brings the next round forward. During a round, it asks for another straight after. */
  now(): void;
  /** Waits for the round that is under way. */
  stop(): Promise<void>;
}

/** Does `round` again and again, one at a time. Of failures in a row only the first is reported, so an outage is one line. */
export function repeat(round: () => Promise<void>, pauseMs: number, onFailure: (error: unknown) => void): Repetition {
  let [stopped, hurried, failing] = [false, false, false];
  let current: Promise<void> | undefined;
  let timer = setTimeout(now, pauseMs);

  async function perform(): Promise<void> {
    try {
      await round();
      failing = false;
    } catch (error) {
      if (!failing) onFailure(error);
      failing = true;
    }
  }

  function now(): void {
    hurried = current !== undefined;
    if (stopped || hurried) return;
    clearTimeout(timer);
    current = perform().finally(() => {
      current = undefined;
      if (!stopped) timer = setTimeout(now, hurried ? 0 : pauseMs);
    });
  }

  return {
    now,
    async stop(): Promise<void> {
      stopped = true;
      clearTimeout(timer);
      await current;
    },
  };
}
