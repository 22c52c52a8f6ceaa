/** What the compatibility data marks as missing, and why it may ship. With no vendor, it holds for all. */
export const KNOWN_GAPS: { vendor?: string; feature: RegExp; why: string }[] = [
  {
    feature: /^api\.Element\.moveBefore$/,
    why: 'Preact tests for it, and otherwise uses insertBefore.',
  },
  {
    vendor: 'safari',
    feature: /\.RuleCondition\.tabIds$/,
    why: "Safari's facade takes it out of each rule.",
  },
  {
    vendor: 'safari',
    feature: /^css\.properties\.user-select$/,
    why: 'The prefixed property stands beside it.',
  },
  {
    vendor: 'opera',
    feature: /^webextensions\.manifest\.(?:manifest_version\.v3|permissions\.scripting)$/,
    why: 'The same data gives Opera 74 the scripting API, which needs both.',
  },
  {
    vendor: 'opera',
    feature: /^webextensions\.manifest\.permissions\.unlimitedStorage$/,
    why: 'Without it, the default quota applies.',
  },
];
