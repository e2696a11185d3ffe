import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** A slim Linux has no `ps`. Zombies are left out: they have ended. */
function processes() {
  if (process.platform !== 'linux')
    return execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,state=,command='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter(([, , state]) => state && state[0] !== 'Z')
      .map(([pid, parent, , ...words]) => ({ pid: Number(pid), parent: Number(parent), command: words.join(' ') }));
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
        const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
        return state === 'Z' ? [] : { pid: Number(pid), parent: Number(parent), command };
      } catch {
        return [];
      }
    });
}

/** The ids of a process's own children, or of those whose command line matches. */
export const childrenOf = (pid, pattern = /^/) =>
  processes()
    .filter(({ parent, command }) => parent === pid && pattern.test(command))
    .map((child) => child.pid);

export const isRunning = (pid) => processes().some((found) => found.pid === pid);

/** Some may have ended by themselves meanwhile. */
export function signalEach(pids, signal) {
  for (const pid of pids)
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
}
