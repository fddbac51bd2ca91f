// Rollup plugins that make the script bundle small. The ES modules are left to the user's own bundler.
import terser from '@rollup/plugin-terser';
import { internalNames } from './internal-names.mjs';

/** One keyword for all variables compresses better. The padding keeps the source map true. */
const letForConst = {
  name: 'let-for-const',
  renderChunk(code) {
    const letters = code.split('');
    const visit = (node) => {
      if (node.type === 'VariableDeclaration' && node.kind === 'const')
        letters.splice(node.start, 5, ...'let  ');
      for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
    };
    visit(this.parse(code));
    return { code: letters.join(''), map: null };
  },
};

export const minify = (entry, preamble) => [
  letForConst,
  {
    name: 'terser',
    // Made late, since finding the names takes seconds that a reader of the config should not wait.
    renderChunk(...chunk) {
      const regex = new RegExp(`^(${internalNames(entry).join('|').replaceAll('$', '\\$')})$`);
      return terser({
        ecma: 2021,
        compress: { passes: 2, inline: 1, sequences: false },
        mangle: { properties: { regex } },
        format: { comments: false, ascii_only: true, preamble },
      }).renderChunk.apply(this, chunk);
    },
  },
];
