import { approveVersion, rejectVersion, revokeVersion, submitVersion, withdrawVersion } from '@loadwright/planning';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { PlanVersion } from '../nodes.ts';

const VERSION = { required: true, description: 'The version.' } as const;
const payload: { version: [typeof PlanVersion, string] } = { version: [PlanVersion, 'The version as it is now.'] };

for (const [name, step, description] of [
  ['planVersionSubmit', submitVersion, 'Asks for a draft to be approved.'],
  ['planVersionWithdraw', withdrawVersion, 'Makes a submitted version a draft again.'],
] as const)
  mutation(name, {
    description: `${description} For planners.`,
    input: (t) => ({ versionId: t.id(VERSION) }),
    run: async ({ versionId }, session) => ({ version: await step(session, recordId('PlanVersion', versionId)) }),
    payload,
  });

mutation('planVersionApprove', {
  description:
    'Approves a submitted version. With the last approval needed, it takes its pieces and departures and supersedes the plan’s earlier versions. For approvers.',
  input: (t) => ({ versionId: t.id(VERSION), comment: t.string({ description: 'For the plan’s timeline.' }) }),
  run: async (input, session) => ({
    version: await approveVersion(session, recordId('PlanVersion', input.versionId), input),
  }),
  payload,
});

for (const [name, step, description] of [
  ['planVersionReject', rejectVersion, 'Turns a submitted version down.'],
  ['planVersionRevoke', revokeVersion, 'Takes an approval back, which frees its pieces and departures.'],
] as const)
  mutation(name, {
    description: `${description} For approvers.`,
    input: (t) => ({ versionId: t.id(VERSION), reason: t.string({ required: true, description: 'Why.' }) }),
    run: async (input, session) => ({ version: await step(session, recordId('PlanVersion', input.versionId), input) }),
    payload,
  });
