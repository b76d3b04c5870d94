import { globSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { normalizePath, type Plugin } from 'vite';

/** Files that export tables of words and nothing else. */
const TABLE_FILES = [
  'src/medications/text/vocabularies/*.ts',
  'src/medications/substances/{form-words,makers,name-words,salts,way-words}.ts',
  'src/medications/read/dosage/{term-table,unit-table}.ts',
];

const LOADER = 'virtual:tables';

type Exports = Record<string, unknown>;

async function exportsOf(path: string): Promise<Exports> {
  const exported: Exports = { ...(await import(pathToFileURL(path).href)) };
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(exported)), exported))
    throw new Error(`${path} exports something that JSON cannot hold.`);
  return exported;
}

/**
 * The tables are TypeScript, for their comments and their types. The page gets them as one JSON file, which needs no
 * compiling, loads beside the script and stays cached when only the code changes.
 */
export function tablesAsData(): Plugin {
  const paths = globSync(TABLE_FILES)
    .map((path) => normalizePath(resolve(path)))
    .sort();
  let tables: Exports[] = [];
  return {
    name: 'medlist-tables-as-data',
    enforce: 'pre',
    async buildStart() {
      if (this.environment.mode === 'build') tables = await Promise.all(paths.map(exportsOf));
    },
    resolveId: (id) => (id === LOADER ? `\0${LOADER}` : undefined),
    load(id) {
      if (id === `\0${LOADER}`) {
        // The development server leaves the tables in their files.
        if (!tables.length) return 'export async function loadTables() {}';
        const file = this.emitFile({
          type: 'asset',
          name: 'tables.json',
          source: JSON.stringify(tables),
        });
        return `export let tables;
          export async function loadTables() {
            tables = await (await fetch(import.meta.ROLLUP_FILE_URL_${file})).json();
          }`;
      }
      const index = paths.indexOf(id);
      const table = tables[index];
      if (!table) return undefined;
      return `import { tables } from '${LOADER}';
        export const { ${Object.keys(table).join()} } = tables[${index}];`;
    },
  };
}
