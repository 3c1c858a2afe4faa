import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { cycles } from './scripts/eslint_cycles.mjs';
import { layers } from './scripts/eslint_layers.mjs';
import { seams } from './scripts/eslint_seams.mjs';

export default defineConfig(
  globalIgnores(['dist', '**/build', 'coverage', 'docs/api']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }] },
  },
  {
    files: ['{lib,bench,examples}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['lib/**/*.ts'],
    plugins: { tsgame: { rules: { layers, cycles } } },
    rules: { 'tsgame/layers': 'error', 'tsgame/cycles': 'error' },
  },
  ...seams,
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/graphics/surface/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/surface/(?!index)', message: 'Import from surface/index.js.' }] },
      ],
      'no-restricted-properties': [
        'error',
        ...['_store', '_origin_x', '_pitch', '_palette', '_clip_x', '_blends'].map((property) => ({
          property,
          message: "Ask through surface/index.js: a Surface's fields are private to that folder.",
        })),
      ],
    },
  },
);
