// For commands that serve nothing. The main entry point takes a second to load.
export { loggableError } from './http/monitoring/loggable-error.ts';
export { isLoopback } from './http/site.ts';
