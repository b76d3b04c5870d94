import { globSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { normalizePath, type Plugin } from 'vite';

/** Files that export tables and nothing else. */
const TABLE_FILES = [
  'substances/{classes,combinations,substances}.json',
  'src/medications/text/vocabularies/*.ts',
  'src/medications/substances/{form-words,makers,name-words,salts,way-words}.ts',
  'src/medications/read/dosage/{term-table,unit-table}.ts',
];

const LOADER = 'virtual:tables';
const TABLE = '\0table:';

type Exports = Record<string, unknown>;

async function exportsOf(path: string): Promise<Exports> {
  if (path.endsWith('.json')) return { default: JSON.parse(readFileSync(path, 'utf8')) };
  const exported: Exports = { ...(await import(pathToFileURL(path).href)) };
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(exported)), exported))
    throw new Error(`${path} exports something that JSON cannot hold.`);
  return exported;
}

/**
 * Most tables are TypeScript, for their comments and their types. The page gets all as one JSON file, which needs no
 * compiling, loads beside the script and stays cached when only the code changes. A list without its warnings can thus
 * never show, and no name of a medicine is ever part of a request.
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
    resolveId(id, importer = '') {
      if (id === LOADER) return `\0${LOADER}`;
      const index = paths.indexOf(normalizePath(resolve(dirname(importer), id)));
      return tables[index] && TABLE + index;
    },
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
      if (!id.startsWith(TABLE)) return undefined;
      const index = Number(id.slice(TABLE.length));
      const exports = Object.keys(tables[index] ?? {}).map(
        (name) =>
          `export ${name === 'default' ? name : `const ${name} =`} tables[${index}].${name};`,
      );
      return [`import { tables } from '${LOADER}';`, ...exports].join('\n');
    },
  };
}
