const hidden = new Set<string>();

/** Keeps a secret out of every later message, in each spelling that a server may echo it in. */
export function hide(secret: string): string {
  const json = JSON.stringify(secret).slice(1, -1);
  const base64 = Buffer.from(secret).toString('base64');
  for (const spelling of [secret, json, json.replaceAll('/', '\\/'), encodeURIComponent(secret), base64]) {
    if (spelling) hidden.add(spelling);
  }
  return secret;
}

export function redact(text: string): string {
  const longestFirst = [...hidden].sort((a, b) => b.length - a.length);
  return longestFirst.reduce((result, secret) => result.replaceAll(secret, '[hidden]'), text);
}

export function explain(error: unknown): string {
  return redact(error instanceof Error ? error.message : String(error));
}
