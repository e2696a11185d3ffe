import { IDEMPOTENCY_KEY_HOURS, LONGEST_IDEMPOTENCY_KEY } from '@loadwright/planning';
import type { InputFields, OptionalInput } from '../../graphql/builder.ts';

export const idempotencyKey = (t: InputFields): OptionalInput<string> =>
  t.string({
    description: `Makes a retry safe. For ${IDEMPOTENCY_KEY_HOURS} hours, the same request with this key gets the first one’s result and changes nothing; any other request of the team with it is a CONFLICT. Up to ${LONGEST_IDEMPOTENCY_KEY} characters, such as a UUID.`,
  });
