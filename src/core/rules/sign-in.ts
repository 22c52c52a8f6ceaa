/** Hosts that only pass a sign-in along. Stopping one would break "Sign in with…" on sites that nobody blocked. */
export const SIGN_IN_HOSTS: ReadonlySet<string> = new Set([
  'accounts.youtube.com',
  'accounts.google.com',
  'appleid.apple.com',
  'login.live.com',
  'login.microsoftonline.com',
  'login.yahoo.com',
  'api.login.yahoo.com',
  'id.twitch.tv',
  'id.vk.com',
  'oauth.vk.com',
  'oauth.telegram.org',
  'accounts.spotify.com',
  'accounts.snapchat.com',
]);
