'use client';
import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { ApolloProvider } from '@apollo/client/react';
import { createClient } from 'graphql-ws';
import { type ReactNode, useState } from 'react';

const LONGEST_RETRY_MS = 15_000;

/** It connects when first used, and again after every break. Each subscription then begins with the present state. */
function socketLink(): ApolloLink {
  const client = createClient({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    lazyCloseTimeout: LONGEST_RETRY_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (tries) => new Promise((done) => setTimeout(done, Math.min(500 * 2 ** tries, LONGEST_RETRY_MS))),
  });
  return new GraphQLWsLink(client);
}

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(
    () =>
      new ApolloClient({
        link: ApolloLink.split(
          ({ operationType }) => operationType === 'subscription',
          socketLink(),
          new HttpLink({ uri: '/graphql' }),
        ),
        cache: new InMemoryCache(),
        // Or a read that follows a change could share the answer of one that began before it.
        queryDeduplication: false,
      }),
  );
  return <ApolloProvider client={client}>{children}</ApolloProvider>;
}
