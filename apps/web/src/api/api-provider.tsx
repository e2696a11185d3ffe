'use client';
import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(
    () =>
      new ApolloClient({
        link: new HttpLink({ uri: '/graphql' }),
        cache: new InMemoryCache(),
        // Or a read that follows a change could share the answer of one that began before it.
        queryDeduplication: false,
      }),
  );
  return <ApolloProvider client={client}>{children}</ApolloProvider>;
}
