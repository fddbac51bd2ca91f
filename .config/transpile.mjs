// Compiles one TypeScript source, with its Lit templates. compile.mjs caches the result.
import { compileLitTemplates } from '@lit-labs/compiler';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { compilerOptions } = JSON.parse(readFileSync(new URL('../tsconfig.json', import.meta.url), 'utf8'));

/** Gameface's strict parser may take neither Lit's `<?>` markers nor blank text between tags. */
const tidyHtml = (html) =>
  html
    // A binding that comes last needs a node after it, or it would clear its parent to the end.
    .replace(/<\?>\s+$/, '<?><?>')
    .replaceAll('<?>', '<!---->')
    .replace(/>\s+</g, '><')
    .trim();

// Spaces around `+`, `-`, `*` and before `(` can carry meaning in CSS, so those stay.
const tidyCss = (css) =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/;}/g, '}')
    .replace(/\b0\.(\d)/g, '.$1');

/** Rewrites the text of `css` literals, and of the HTML that the Lit compiler has prepared. */
const tidyLiterals = (context) => (file) => {
  const { factory } = context;
  const rewrite = (template, tidy) =>
    ts.isNoSubstitutionTemplateLiteral(template)
      ? factory.createNoSubstitutionTemplateLiteral(tidy(template.text))
      : factory.createTemplateExpression(
          factory.createTemplateHead(tidy(template.head.text)),
          template.templateSpans.map(({ expression, literal }) => {
            const create = ts.isTemplateTail(literal) ? 'createTemplateTail' : 'createTemplateMiddle';
            return factory.createTemplateSpan(expression, factory[create](tidy(literal.text)));
          }),
        );
  const visit = (node) => {
    const withText = (tagged, tidy) =>
      factory.createTaggedTemplateExpression(tagged.tag, undefined, rewrite(tagged.template, tidy));
    if (ts.isTaggedTemplateExpression(node)) {
      if (node.tag.text === 'css') return withText(node, tidyCss);
      if (node.tag.text === 'html') throw new Error(`${file.fileName}: a Lit template was not compiled.`);
    }
    if (ts.isPropertyAssignment(node) && ts.isTaggedTemplateExpression(node.initializer)) {
      if (node.name.text === 'h')
        return factory.createPropertyAssignment('h', withText(node.initializer, tidyHtml));
    }
    return ts.visitEachChild(node, visit, context);
  };
  return ts.visitNode(file, visit);
};

export function transpile(source, fileName) {
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    fileName,
    compilerOptions: {
      ...compilerOptions,
      module: 'ESNext',
      moduleResolution: 'Bundler',
      declaration: false,
      noEmit: false,
      sourceMap: true,
      inlineSources: true,
    },
    transformers: { before: /\bhtml`/.test(source) ? [compileLitTemplates()] : [], after: [tidyLiterals] },
  });
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), map: sourceMapText };
}
