import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import tseslint from 'typescript-eslint'

import { importOrder } from './scripts/importOrder.js'

/** Imports run from left to right, and may skip layers. */
const layers = ['src', 'collections', 'hooks', 'domain', 'access', 'translations']
const outside = ['dev', 'test', 'bench', 'scripts']

const zones = layers.map((layer, at) => ({
  target: layer,
  from: [...layers.slice(0, at), ...outside],
  message: `Imports run one way: ${layers.join(' → ')}.`,
}))

export default defineConfig(
  globalIgnores([
    'dist',
    '.data*',
    '.doc-examples',
    '**/.next',
    '**/next-env.d.ts',
    '**/importMap.js',
    'dev/migrations',
  ]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-duplicates': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/order': [
        'error',
        {
          alphabetize: { order: 'asc', caseInsensitive: true },
          groups: ['builtin', ['external', 'internal'], ['parent', 'sibling', 'index']],
          'newlines-between': 'always',
        },
      ],
    },
  },
  {
    files: [...layers, 'dev'].map((folder) => `${folder}/**/*.{ts,tsx}`),
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: layers.map((folder) => `${folder}/**/*.{ts,tsx}`),
    plugins: { club: { rules: { 'import-order': importOrder } } },
    rules: { 'club/import-order': 'error' },
  },
  {
    files: layers.map((folder) => `${folder}/**/*.{ts,tsx}`),
    ignores: ['domain/store/internals/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'Identifier[name=/^(adapterOf|jobsSlug|PostgresAdapter)$/], Literal[value=/^(@payloadcms.drizzle|payload-jobs|payload.internal)/]',
          message: 'Payload’s private parts are used in domain/store/internals alone.',
        },
      ],
    },
  },
  // Payload marks one member of a hook's `operation` union, which flags every use of the union.
  {
    files: ['hooks/**', 'domain/store/internals/**'],
    rules: { '@typescript-eslint/no-deprecated': ['error', { allow: ['operation'] }] },
  },
  { files: ['src/admin/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['access/**', 'translations/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^[^.]', allowTypeImports: true, message: 'This layer is pure: no I/O.' },
          ],
        },
      ],
    },
  },
  {
    files: ['dev/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${layers.join('|')})/`,
              message: 'The dev app imports from "payload-club", as a host does.',
            },
          ],
        },
      ],
    },
  },
  {
    // Tests read JSON answers, and carry no annotations.
    files: ['test/**', 'bench/**'],
    rules: Object.fromEntries(
      [
        'no-explicit-any',
        'no-non-null-assertion',
        ...['argument', 'assignment', 'call', 'member-access', 'return'].map(
          (use) => `no-unsafe-${use}`,
        ),
      ].map((rule) => [`@typescript-eslint/${rule}`, 'off']),
    ),
  },
  {
    // Jest loads a runtime with `require`.
    files: ['**/*.cjs'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
)
