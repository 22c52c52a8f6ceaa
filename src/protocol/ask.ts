import type { Needs } from '../core/changes/commit';
import type { Fields, Reply, RequestType, Value } from './table';

/** Offramp's frames inside a page are given a token in their address, and show it with every message. */
export function frameToken(): string | null {
  return location.protocol.endsWith('-extension:') ? new URLSearchParams(location.search).get('token') : null;
}

/** A refusal that a password, a passage or a wait can overcome. */
export interface LockError extends Error {
  needs?: Needs;
}

/** Sends a message to the background. A refusal is thrown, with its sentence as the message. */
export async function ask<T extends RequestType>(type: T, fields: Fields<T>): Promise<Value<T>> {
  const reply = (await offramp.send({ ...fields, type, token: frameToken() })) as Reply<Value<T>>;
  if (!reply.ok) throw Object.assign(new Error(reply.error), { needs: reply.needs });
  return reply.value;
}
