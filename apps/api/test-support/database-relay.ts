import { once } from 'node:events';
import { createServer, connect as dial } from 'node:net';
import { connect } from '../../../packages/db/src/index.ts';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';

/** A test database behind a relay on loopback, which can go away or hang while the shared server stays up. */
export async function relayedDatabase() {
  const direct = await testDatabase();
  const target = new URL(direct.url);
  const sockets = new Set();
  let hanging = false;
  const relay = createServer((near) => {
    const far = dial(Number(target.port || 5432), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => to.write(bytes)).on('error', () => {});
      from.on('close', () => sockets.delete(from) && to.destroy());
      if (hanging) from.pause();
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { port } = relay.address();
  const connection = connect(Object.assign(new URL(target), { host: `127.0.0.1:${port}` }).href, () => {});
  function stop() {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
  return {
    ...connection,
    direct,
    stop,
    hang() {
      hanging = true;
      for (const socket of sockets) socket.pause();
    },
    async resume() {
      hanging = false;
      for (const socket of sockets) socket.resume();
      if (!relay.listening) await once(relay.listen(port, '127.0.0.1'), 'listening');
    },
    close: () => connection.close().then(stop).then(direct.close),
  };
}
