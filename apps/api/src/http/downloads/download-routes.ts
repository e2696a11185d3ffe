import express, { type Router } from 'express';
import type { SessionOf } from '../sign-in.ts';

export function downloadRoutes(_sessionOf: SessionOf): Router {
  return express.Router();
}
