import { plainError } from '../build/plain-error';
import { prepareRelease as prepare } from './prepare';
import { Secrets } from './secrets';
import { release as publish } from './release';

export const prepareRelease = (): Promise<void> => failingPlainly(prepare);
export const release = (): Promise<void> => failingPlainly(publish);

/** Loaded when it runs, since web-ext is slow to load. */
export const sign = (build: () => Promise<unknown>): Promise<void> =>
  failingPlainly(async (secrets) => (await import('./sign')).sign(secrets, build));

/** Hands gulp the message alone, since a stack or a cause may hold a secret. */
function failingPlainly(task: (secrets: Secrets) => Promise<void>): Promise<void> {
  const secrets = new Secrets();
  return task(secrets).catch((error: unknown) => {
    throw plainError(secrets.explain(error));
  });
}
