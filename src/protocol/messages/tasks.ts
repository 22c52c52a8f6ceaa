import * as v from 'valibot';
import { REMOVAL } from './removed';

export const tasksRequests = {
  'task.add': v.object({ text: v.string() }),
  'task.tick': v.object({ text: v.string(), done: v.boolean() }),
  'saved.add': v.object({ url: v.string(), at: v.optional(v.number()) }),
  'saved.remove': v.object({ url: v.string(), ...REMOVAL }),
};
