export const EXIT = { done: 0, failure: 1, badInput: 2, noPlan: 3 } as const;
