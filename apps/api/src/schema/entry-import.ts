import './imports/import-mutations.ts';
