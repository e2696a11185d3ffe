import type { Command } from 'commander';
import { dataDirOption } from '../serve/serve-commands.ts';

export interface ResetFlags {
  dataDir: string;
  passwordStdin?: boolean;
}

export function addResetPasswordCommand(program: Command): void {
  program
    .command('reset-password')
    .description('give an account a new password, and sign it out everywhere')
    .argument('<EMAIL>', 'the address that it signs in with')
    .addOption(dataDirOption())
    .option('--password-stdin', 'read the password from standard input; otherwise a random one is printed')
    .action(async (email: string, flags: ResetFlags) => (await import('./reset-password.ts')).reset(email, flags));
}
