import type { Plugin } from 'vite';
import { readFileSync } from 'node:fs';

const WITH_BASES = /\/substances\/(limits|rules|interactions)\.json$/;

/** The rows go in the order of `substances.json`, so that no name is sent twice. */
function packLimits(limits: { substances: Record<string, unknown> }, path: string): object {
  const table = readFileSync(path.replace(WITH_BASES, '/substances/substances.json'), 'utf8');
  const substances = Object.keys(JSON.parse(table) as object).map((key) => limits.substances[key]);
  return { ...limits, substances };
}

/** Makes the tables small enough for the first list to wait for. The bases are for whoever reviews them, so the page leaves those out. */
export function packedTables(): Plugin {
  return {
    name: 'medlist-packed-tables',
    enforce: 'pre',
    transform(json, id) {
      const name = WITH_BASES.exec(id)?.[1];
      if (!name) return undefined;
      const table = JSON.parse(json) as { substances: Record<string, unknown> };
      return JSON.stringify(
        name === 'limits' ? packLimits(table, id) : table,
        (key, value: unknown) => (key === 'basis' ? undefined : value),
      );
    },
  };
}
