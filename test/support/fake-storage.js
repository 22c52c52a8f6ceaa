import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

/**
 * One area of extension storage, as Chromium's `StorageFrontend` and `ValueStore` have it: a call takes effect whole,
 * values are copied, and `onChanged` tells every listener, the writer's own too, of the keys whose value changed. It
 * also has the facade's `onChange`. While `refusal` is set, writes fail with it. `written` counts the bytes set.
 */
export function fakeArea(items = {}) {
  const listeners = [];
  const addListener = (listener) => void listeners.push(listener);
  const change = (values) => {
    const changed = Object.entries(values).filter(([key, value]) => !isDeepStrictEqual(items[key], value));
    const changes = changed.map(([key, newValue]) => [key, { oldValue: items[key], newValue }]);
    for (const [key, value] of changed) {
      if (value === undefined) delete items[key];
      else items[key] = value;
    }
    if (changed.length) for (const listener of listeners) queueMicrotask(() => listener(Object.fromEntries(changes)));
  };
  const area = {
    items,
    refusal: null,
    written: 0,
    get: async (keys) =>
      structuredClone(
        Object.fromEntries((keys ?? Object.keys(items)).filter((key) => key in items).map((key) => [key, items[key]])),
      ),
    async set(values) {
      if (area.refusal) throw new Error(area.refusal);
      const json = JSON.stringify(values);
      area.written += json.length;
      change(JSON.parse(json));
    },
    remove: async (keys) => change(Object.fromEntries(keys.map((key) => [key, undefined]))),
    onChanged: { addListener },
    onChange: addListener,
  };
  return area;
}

/**
 * One worker's view of calls that another process answers. Each call, reply and event takes `lag()` turns on its way,
 * and events keep their order. Once `isStopped()`, nothing more leaves the worker or reaches it.
 */
export function acrossProcesses(api, { lag, isStopped }) {
  const travel = async () => {
    for (let turns = lag?.() ?? 0; turns > 0; turns--) await nextTurn();
    if (isStopped()) await new Promise(() => undefined);
  };
  const call =
    (name) =>
    async (...args) => {
      await travel();
      try {
        return await api[name](...args);
      } finally {
        await travel();
      }
    };
  const onChange = (listener) => {
    let last = Promise.resolve();
    api.onChange((changes) => (last = last.then(travel).then(() => listener(changes))));
  };
  const calls = ['get', 'set', 'remove', 'replaceLasting', 'replaceTemporary'].filter((name) => name in api);
  return { ...api, ...Object.fromEntries(calls.map((name) => [name, call(name)])), ...(api.onChange && { onChange }) };
}
