import { Refusal } from '../../core/phrases';
import { parseAddress, type Address } from '../../core/rules/address';
import type { Sender, Tab } from '../../platform';

export function tabOf({ tab }: Sender): Tab {
  if (!tab) throw new Refusal('messageNeedsTab');
  return tab;
}

export function addressOfSender(sender: Sender): Address {
  const { url } = tabOf(sender);
  const address = parseAddress(url);
  if (!address) throw new Refusal('notAnAddress', url);
  return address;
}
