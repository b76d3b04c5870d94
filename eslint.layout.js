/** Which folder may import which. docs/architecture.md says what each holds. */

/** A folder imports only the folders before it, types included, and only through their index.ts. */
export const ORDER = {
  src: ['contract', 'medications', 'languages', 'library', 'edge', 'sandbox', 'cli', 'scripts'],
  'src/medications': [
    'model',
    'lexicon',
    'dosage',
    'text',
    'fhir',
    'files',
    'guides',
    'substances',
    'read',
    'lists',
    'schedule',
    'last-look',
    'supply',
    'changes',
    'wording',
    'profiles',
    'details',
    'check',
    'export',
  ],
  'src/edge': ['base', 'registrations', 'providers', 'smart', 'connection', 'fhir', 'routes'],
  web: [
    'connection',
    'files',
    'state',
    'components',
    'details',
    'lists',
    'today',
    'timeline',
    'sheet',
    'download',
    'chart',
    'help',
    'start',
    'app',
  ],
};

/** What the order would allow, but must stay out of a bundle. */
const KEPT_OUT = {
  src: ['web'],
  'src/edge': ['src/medications', 'src/languages', 'profiles'],
  web: ['src/edge', 'src/sandbox', 'src/cli', 'src/scripts'],
};

/** The files above a set of folders, which put those together. */
const TOPS = {
  'src/medications': 'src/medications/index.ts',
  'src/edge': 'src/edge/worker.ts',
  web: 'web/main.ts',
};

const foldersOf = (parent) => ORDER[parent].map((name) => `${parent}/${name}`);
const LEAVES = Object.keys(ORDER)
  .flatMap(foldersOf)
  .filter((folder) => !(folder in ORDER));

const oneWay = Object.keys(ORDER).flatMap((parent) =>
  foldersOf(parent).map((target, index, folders) => ({
    target,
    from: [...folders.slice(index + 1), ...(TOPS[parent] ? [TOPS[parent]] : []), 'test'],
    message: 'Folders import one way.',
  })),
);

const throughEntryPoints = LEAVES.map((from) => ({
  target: [...LEAVES.filter((folder) => folder !== from), ...Object.values(TOPS)],
  from,
  except: ['./index.ts'],
  message: "Use the folder's index.ts.",
}));

const apart = Object.entries(KEPT_OUT).map(([target, from]) => ({
  target,
  from,
  message: 'These never share code.',
}));

export const zones = [...oneWay, ...throughEntryPoints, ...apart];
