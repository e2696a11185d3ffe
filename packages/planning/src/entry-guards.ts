export * from './attempts/tally.ts';
export * from './monitoring/queue-figures.ts';
