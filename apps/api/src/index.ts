export { type AppOptions, createApp } from './http/create-app.ts';
export type { SignInOptions } from './http/sign-in.ts';
export { addressOf, isPrivate, type Site } from './http/site.ts';
