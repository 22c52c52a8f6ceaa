/** A group with no name goes by its first rule, since an id means nothing to a person. */
export function groupName({ name, rules }: { name: string; rules: readonly string[] }): string {
  const [first = '…'] = rules.find((rule) => /^[^!#]/.test(rule))?.split(' ') ?? [];
  return name || first;
}
