export { includesRole, roleIn } from './access/session.ts';
