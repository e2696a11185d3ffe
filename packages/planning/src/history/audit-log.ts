import type { AuditEvent, Plan, Prisma } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { type Page, type PageRequest, pageOf } from '../lists/page.ts';

/** A plan's timeline, newest first. */
export function listAuditEvents({ db }: Session, { id }: Plan, request: PageRequest): Page<AuditEvent> {
  return pageOf<AuditEvent, Prisma.AuditEventWhereInput>(db.auditEvent, { planId: id }, ['id', 'desc'], request);
}
