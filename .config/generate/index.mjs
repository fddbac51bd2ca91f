// Writes every generated file. With --check it writes nothing, and fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { apiReport } from './api-report.mjs';
import { vscodeCssData, vscodeHtmlData, webTypes } from './editors.mjs';
import { analyze, elementsOf } from './manifest.mjs';
import { reference } from './reference.mjs';
import { templateTypes } from './template-types.mjs';

const isCheck = process.argv.includes('--check');

async function output(filepath, content) {
  const draft = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;
  const { ignored } = await getFileInfo(filepath, { ignorePath: '.prettierignore' });
  const text = ignored ? draft : await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && readFileSync(filepath, 'utf8').replaceAll('\r\n', '\n') === text) return;
  if (isCheck) {
    console.error(`${filepath} is stale. Run \`npm run generate\`, and review the difference.`);
    process.exitCode = 1;
  } else {
    writeFileSync(filepath, text);
    console.log(`Wrote ${filepath}`);
  }
}

const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));
const manifest = analyze();
const elements = elementsOf(manifest);

await output('custom-elements.json', manifest);
await output('src/editors/vscode.html-data.json', vscodeHtmlData(elements));
await output('src/editors/vscode.css-data.json', vscodeCssData(elements));
await output('src/editors/web-types.json', webTypes(elements, packageJson));
await output('src/frameworks/tags.ts', templateTypes(elements));
await output('docs/reference.md', reference(elements));
// Last, since it reads the template types.
await output('.config/api-report.md', apiReport(packageJson));
