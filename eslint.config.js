import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

// What each folder of src may import besides itself. Every arrow points toward core.
const LAYERS = {
  core: [],
  wording: ['core'],
  formats: ['core', 'wording'],
  figure: ['core', 'wording', 'formats'],
  lessons: ['core', 'wording', 'formats'],
  library: ['core', 'wording', 'formats'],
  cli: ['core', 'wording', 'formats', 'library'],
  worker: ['core', 'wording', 'formats'],
  state: ['core', 'wording', 'formats', 'lessons', 'worker'],
  ui: ['core', 'wording', 'formats', 'figure', 'lessons', 'worker', 'state'],
};
const PURE = ['core', 'wording', 'formats', 'figure', 'lessons', 'library'];

function layerRules([layer, allowed]) {
  const banned = Object.keys(LAYERS).filter((name) => name !== layer && !allowed.includes(name));
  const patterns = [];
  if (banned.length > 0) {
    const regex = `^(\\.\\./)+(${banned.join('|')})/`;
    patterns.push({ regex, message: 'Imports point toward core.' });
  }
  if (layer !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli runs on Node alone.' });
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (PURE.includes(layer)) {
    patterns.push({ regex: '^(react|zustand)', message: `${layer} is pure.` });
    rules['no-restricted-globals'] = ['error', 'window', 'document', 'localStorage', 'process'];
  }
  return { files: [`src/${layer}/**`], rules };
}

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results', 'playwright-report']),
  { files: ['**/*.{ts,tsx,js}'], extends: [js.configs.recommended, tseslint.configs.recommended] },
  { files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  Object.entries(LAYERS).map(layerRules),
);
