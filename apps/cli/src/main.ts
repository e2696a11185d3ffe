import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addResetPasswordCommand } from './accounts/reset-password-command.ts';
import { addBackupCommands } from './backup/backup-commands.ts';
import { addDemoCommand } from './demo/demo-command.ts';
import { EXIT } from './exit-codes.ts';
import { addInspectCommand } from './inspect/inspect-command.ts';
import { addServeCommands } from './serve/serve-commands.ts';
import { addSolveCommand } from './solve/solve-command.ts';

// `loadwright solve … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('loadwright').description(manifest.description).version(manifest.version).exitOverride();
addServeCommands(program);
addDemoCommand(program);
addResetPasswordCommand(program);
addBackupCommands(program);
addSolveCommand(program);
addInspectCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  if (error.exitCode !== 0) {
    process.exitCode = EXIT.badInput;
    const errors = [{ path: '', message: error.message.replace(/^error: /, '') }];
    if (process.argv.includes('--json')) console.log(JSON.stringify({ errors }));
  }
}
