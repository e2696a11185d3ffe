import 'graphiql/style.css';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';

const FIRST_QUERY = `# Sign in to the dashboard first: this page uses the same session.
{
  viewer {
    name
  }
  teams {
    id
    name
  }
}
`;

Object.assign(globalThis, {
  MonacoEnvironment: {
    getWorker: (_: string, label: string): Worker =>
      new Worker(`/graphiql/${label === 'json' || label === 'graphql' ? label : 'editor'}.js`),
  },
});

async function fetcher(request: unknown): Promise<Record<string, unknown>> {
  const headers = { 'content-type': 'application/json' };
  return (await fetch('/graphql', { method: 'POST', headers, body: JSON.stringify(request) })).json();
}

createRoot(document.getElementById('ide') as HTMLElement).render(
  <GraphiQL fetcher={fetcher} defaultQuery={FIRST_QUERY} isHeadersEditorEnabled={false} />,
);
