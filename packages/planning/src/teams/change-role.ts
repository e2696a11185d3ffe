import type { Member } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { ROLES, type Session } from '../access/session.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { requireAnotherAdmin, requireMember, revokePendingInvitations } from './members.ts';

const schema = z.object({ role: z.enum(ROLES) });

export function changeRole(session: Session, id: string, input: InputOf<typeof schema>): Promise<Member> {
  return act(session, 'ADMIN', ['member', id], async (work) => {
    const { role } = parseInput(schema, input);
    const member = await requireMember(work, { id });
    if (member.role === role) return member;
    await requireAnotherAdmin(work, member);
    // Or a former admin could come back as one through a link of their own.
    await revokePendingInvitations(work, { invitedById: member.userId });
    const { name, email } = member.user;
    const details = { name, email, role, previousRole: member.role };
    await audit(work, { action: 'member.role_changed', subjectId: id, details });
    return work.tx.member.update({ where: { id }, data: { role } });
  });
}
