import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer of lib/ may import only from those before it. */
const LAYERS = ['base', 'math', 'graphics', 'sprite', 'system', 'audio', 'c_api', 'testing', 'cli'];

/** @param {string} layer @param {number} depth */
function layer_rule(layer, depth) {
  const later = LAYERS.slice(depth + 1);
  const patterns = [];
  if (later.length) {
    patterns.push({ regex: `^(\\.\\./)+(${later.join('|')})/`, message: `${layer} is below that layer.` });
  }
  if (layer === 'math') {
    patterns.push({ regex: '/base/(addon|index)\\.js$', message: 'math must load without the addon.' });
  }
  return { files: [`lib/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', '**/build', 'coverage', 'docs/api']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['{lib,bench,examples}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.map(layer_rule),
);
