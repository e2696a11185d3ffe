export * from './exports/export-version.ts';
