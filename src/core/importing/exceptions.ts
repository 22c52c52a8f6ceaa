import { parentsOf, withoutWww } from '../rules/address';
import { splitHost } from './spelling';

function hostOf(rule: string): string {
  return withoutWww(splitHost(rule.replace(/^!/, ''))[0].replace(/:\d*$/, ''));
}

/**
 * For blockers in which a name does not include its subdomains. An exception grows to include them only along with
 * the rule that it is cut from. Otherwise it would free a subdomain that was blocked on purpose.
 */
export function withoutSubdomainsFreed(rules: string[]): string[] {
  if (!rules.some((rule) => rule.startsWith('!'))) return rules;
  const stopped = new Set(rules.filter((rule) => !rule.startsWith('!')).map(hostOf));
  const aboveStopped = new Set([...stopped].flatMap((host) => parentsOf(host).slice(1)));
  const fitted = rules.map((rule) => {
    const host = hostOf(rule);
    if (!rule.startsWith('!') || rule.startsWith('!/') || !/^[^*[]+\.[^*.]*[^*.\d]$/.test(host)) return rule;
    const grows = !aboveStopped.has(host) && parentsOf(host).some((name) => stopped.has(name));
    return `!${grows ? '' : 'www.'}${withoutWww(rule.slice(1))}`;
  });
  return [...new Set(fitted)];
}
