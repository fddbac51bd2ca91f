import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which folders of src each one may import, and which packages. */
const LAYERS = {
  model: [],
  sync: ['model'],
  i18n: ['model'],
  player: ['model', 'i18n'],
  dom: ['player'],
  input: ['model', 'player', 'dom'],
  compat: [],
  elements: ['model', 'i18n', 'player', 'dom', 'input', 'compat', 'lit'],
  list: ['elements'],
  wheel: ['elements'],
  gameface: ['model', 'sync', 'elements'],
  gloot: ['model'],
  mechanics: ['model'],
  catalog: ['model', 'papaparse'],
  frameworks: ['model', 'elements', 'list', 'wheel', 'vue', 'svelte', 'solid-js'],
  react: ['model', 'elements', 'frameworks', 'react', '@lit/react'],
  testing: ['model', 'elements', 'list', 'wheel'],
};

const importRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const message = `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message },
    { regex: `^(?!${['\\.', ...allowed.map((name) => `${name}($|/)`)].join('|')})`, message },
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default ts.config(
  { ignores: ['**/dist/', '**/node_modules/', '**/.angular/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // Such an import stays behind as a bare one, which a user's bundler warns of.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['src/elements/**'], ...lit.configs['flat/recommended'] },
  {
    // A view element gets the types of its settings from an empty interface of the same name.
    files: [
      'src/elements/{view/view-element,game-inventory/game-inventory,inventory-list/inventory-list,inventory-wheel/inventory-wheel}.ts',
    ],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  ...importRules,
  {
    files: ['src/{model,i18n,player,sync,gloot,mechanics,catalog}/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'HTMLElement', 'customElements'],
    },
  },
  {
    files: ['test/**'],
    // Chai's `expect(x).to.be.true` is an expression.
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['demo/**'], languageOptions: { globals: { GameInventoryKit: 'readonly', engine: 'readonly' } } },
);
