import type { Plugin } from 'vite';
import { readFileSync } from 'node:fs';

const FILE = '/substances/limits.json';

/**
 * Makes the limits small enough for the first list to wait for. The bases are for whoever reviews the table, so the
 * page leaves them out. The rows go in the order of `substances.json`, so that no name is sent twice.
 */
export function packedLimits(): Plugin {
  return {
    name: 'medlist-packed-limits',
    enforce: 'pre',
    transform(json, id) {
      if (!id.endsWith(FILE)) return undefined;
      const table = readFileSync(id.replace(FILE, '/substances/substances.json'), 'utf8');
      const limits = JSON.parse(json) as { substances: Record<string, unknown> };
      const substances = Object.keys(JSON.parse(table) as object).map(
        (key) => limits.substances[key],
      );
      return JSON.stringify({ ...limits, substances }, (key, value: unknown) =>
        key === 'basis' ? undefined : value,
      );
    },
  };
}
