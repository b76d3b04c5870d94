import type { Plugin } from 'vite';

/** The basis of each limit is for whoever reviews the table. The page never shows it, so its script leaves it out. */
export function withoutBases(): Plugin {
  return {
    name: 'medlist-without-bases',
    enforce: 'pre',
    transform(json, id) {
      if (!id.endsWith('/substances/limits.json')) return undefined;
      return JSON.stringify(JSON.parse(json), (key, value: unknown) =>
        key === 'basis' ? undefined : value,
      );
    },
  };
}
