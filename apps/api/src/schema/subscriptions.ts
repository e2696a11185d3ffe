import { subscription } from '../graphql/subscription.ts';
import { Inbox } from './inbox/inbox.ts';
import { Run, Team } from './nodes.ts';

subscription('runUpdated', {
  description: 'A run, whenever its state or progress changes. It completes when the run has ended.',
  kind: 'Run',
  type: Run,
  isUrgent: ({ runId }, { id }) => runId === id,
  isFinal: ({ state }) => state !== 'QUEUED' && state !== 'RUNNING',
});

subscription('teamUpdated', {
  description: 'A team, whenever something is added to its audit log.',
  kind: 'Team',
  type: Team,
  favoursAPlan: true,
  isUrgent: (news, { planId, viewerId }) => planId !== undefined && news.planId === planId && news.actorId !== viewerId,
  followsEvents: true,
});

subscription('inboxUpdated', {
  description: 'The caller’s inbox in a team, whenever it may have changed.',
  kind: 'Team',
  type: Inbox,
  isUrgent: ({ readerId, actorId, planId }, { viewerId }) =>
    readerId === viewerId || (actorId === viewerId && !!planId),
  followsEvents: true,
});
