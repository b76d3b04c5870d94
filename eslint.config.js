import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer must not import. Types may cross, as they leave no code behind. */
const LAYERS = [
  { files: ['src/edge/**'], forbidden: ['medications', 'languages', 'profiles', 'sandbox', 'cli', 'web'] },
  { files: ['src/medications/**'], forbidden: ['edge', 'languages', 'sandbox', 'cli', 'web'] },
  { files: ['src/languages/**'], forbidden: ['edge', 'sandbox', 'cli', 'web'] },
  { files: ['web/**'], forbidden: ['edge', 'sandbox', 'cli'] },
];

const layerRules = LAYERS.map(({ files, forbidden }) => ({
  files,
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^node:|^\\..*/(${forbidden.join('|')})/`, allowTypeImports: true }] },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', '.wrangler'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['src/**', 'web/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/medications/**'],
    rules: {
      'no-restricted-globals': ['error', 'fetch', 'window', 'document', 'process', 'console'],
      'no-restricted-syntax': [
        'error',
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: 'Take the day as an argument.' },
        {
          selector: "MemberExpression[object.name='Date'][property.name='now']",
          message: 'Take the day as an argument.',
        },
      ],
    },
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  layerRules,
);
