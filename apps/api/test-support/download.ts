/** Fetches a file as that person. */
export async function download(client, path) {
  const response = await fetch(`${client.url}/downloads/${path}`, { headers: { cookie: client.cookie } });
  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = () => new TextDecoder().decode(bytes);
  const name = decodeURIComponent(response.headers.get('content-disposition')?.split("''")[1] ?? '');
  return { status: response.status, headers: response.headers, name, bytes, text, json: () => JSON.parse(text()) };
}
