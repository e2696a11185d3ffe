export { type App, type AppOptions, createApp } from './http/create-app.ts';
export { loggableError } from './http/monitoring/loggable-error.ts';
export { resetPassword } from './http/reset-password.ts';
export type { SignInOptions } from './http/sign-in.ts';
export { addressOf, isLoopback, isPrivate, type Site } from './http/site.ts';
