import * as v from 'valibot';
import { WebAddress } from '../schema/settings';

export const SavedLinksSchema = v.array(v.object({ url: WebAddress, at: v.number() }));
export type SavedLink = v.InferOutput<typeof SavedLinksSchema>[number];
