import { expect } from 'vitest';
import { Client } from '../../api/test-support/client.ts';
import { until } from './deployment.ts';

/** Asks again when it is told to. On a crowded machine a server can take its database for absent. */
export class PatientClient extends Client {
  async query(query, variables = {}) {
    const { data, errors } = await until(async () => {
      const answer = await this.request(query, variables);
      return answer.errors?.[0].extensions?.code !== 'UNAVAILABLE' && answer;
    });
    expect(errors).toBeUndefined();
    return data;
  }
}
