/** Only the code is taken from the address, so that a link cannot put words of its own on the page. */
export function oidcFailure(code: string, provider: string): string {
  switch (code) {
    case 'invitation_required':
      return 'You have no account here yet, and signing up takes an invitation. Ask an admin of your team for a link.';
    case 'invitation_for_another_address':
      return `The invitation is for another address than the one that you have at ${provider}. Use that address, or ask for a new link.`;
    case 'invitation_unusable':
      return 'The invitation no longer works. Ask for a new one.';
    case 'setup_token_required':
      return 'The first account needs the set-up token that the server printed when it started. Enter it under “Create your account”, then try again.';
    case 'account_not_linked':
      return `Your address already has an account here. Sign in with its password, then connect ${provider} on the Account page. Whoever runs this server can reset the password.`;
    case 'email_not_verified':
      return `Your email address is not verified at ${provider}. Verify it there, and try again.`;
    case 'email_not_found':
      return `No usable email address came from ${provider}. Ask whoever runs this server to check its settings.`;
    case 'email_does_not_match':
      return `Your address at ${provider} is not the address of this account. They must be the same.`;
    case 'account_already_linked_to_different_user':
      return `That identity at ${provider} is connected to another account here.`;
    case 'access_denied':
      return `The sign-in was cancelled or refused at ${provider}.`;
    case 'provider_unavailable':
      return `Signing in with ${provider} is not available just now. Try again later, or use your password.`;
    case 'state_mismatch':
    case 'state_not_found':
      return 'That sign-in took too long, or began in another browser. Try again.';
    default:
      return `Signing in with ${provider} did not work. Try again; if it goes on failing, tell whoever runs this server.`;
  }
}
