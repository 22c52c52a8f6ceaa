import { factsOf, type App } from './app';
import { installLasting, installTemporary } from './request-rules';
import { announce } from './signal';
import { showStatus } from './toolbar';

/** Brings request rules, open tabs and the toolbar into line with the facts. Safe to call at any time. */
export function enforce(app: App): Promise<void> {
  return app.enforcing(async () => {
    const facts = await factsOf(app);
    // Open pages need not wait for a long list to be installed.
    await announce(app);
    await Promise.all([installLasting(app, facts), installTemporary(app, facts), showStatus(app)]);
  });
}
