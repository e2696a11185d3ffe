import type { ListedReview, LoadingList } from './loading-list.ts';

/** Anything but an approved version is a draft to the dock. */
export const stampOf = ({ state }: LoadingList): string =>
  state === 'APPROVED' || state === 'DISPATCHED' ? state : 'DRAFT';

/** Who approved it and when, or why it must not be loaded. */
export function standingOf(list: LoadingList): string {
  const by = (wanted: ListedReview['decision']): string =>
    new Intl.ListFormat('en-GB').format(
      list.reviews
        .filter(({ decision }) => decision === wanted)
        .map(({ reviewer, createdAt }) => `${reviewer} on ${momentOf(createdAt, list)}`),
    );
  const sentences: Record<LoadingList['state'], string> = {
    DRAFT: 'Not approved. Do not load from this list.',
    SUBMITTED: 'Waiting for approval. Do not load from this list.',
    APPROVED: `Approved by ${by('APPROVED')}.`,
    DISPATCHED: `Dispatched. Approved by ${by('APPROVED')}.`,
    REJECTED: `Rejected by ${by('REJECTED')}. Do not load from this list.`,
    SUPERSEDED: 'Superseded by a later version. Do not load from this list.',
    REVOKED: `Approval revoked by ${by('REVOKED')}. Do not load from this list.`,
  };
  return sentences[list.state];
}

/** All that there is to say about the version itself. */
export function factsOf(list: LoadingList): [label: string, text: string][] {
  const facts: [string, string | null][] = [
    ['Team', list.team.name],
    ['Plan', list.planName],
    ['Departure', dayOf(list.departureDate)],
    ['Version', `${list.number}, made by ${list.author} on ${momentOf(list.createdAt, list)}`],
    ['Note', list.note],
    ['State', `${stampOf(list) === 'DRAFT' ? 'DRAFT. ' : ''}${standingOf(list)}`],
    ...list.reviews.map(({ reviewer, comment }): [string, string | null] => [
      'Comment',
      comment && `${reviewer}: ${comment}`,
    ]),
    ...list.changes.map((change): [string, string] => ['Out of date', change]),
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== null);
}

export const dayOf = (isoDate: string): string =>
  new Date(isoDate).toLocaleDateString('en-GB', { dateStyle: 'full', timeZone: 'UTC' });

export function momentOf(moment: Date, { team: { timeZone } }: LoadingList): string {
  const day = { day: 'numeric', month: 'short', year: 'numeric' } as const;
  const time = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' } as const;
  return moment.toLocaleString('en-GB', { ...day, ...time, timeZone });
}
