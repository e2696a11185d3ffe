export { type AppOptions, createApp } from './http/create-app.ts';
export { addressOf, isPrivate, type Site } from './http/site.ts';
