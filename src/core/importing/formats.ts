export const FORMATS = [
  'offramp',
  'leechblock',
  'hosts',
  'domains',
  'adblock',
  'dnsmasq',
  'csv',
  'blocksite',
  'ublacklist',
  'blocktube',
] as const;
export type Format = (typeof FORMATS)[number];
