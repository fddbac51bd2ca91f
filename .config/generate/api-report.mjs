import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** API Extractor takes one entry, so this one holds each entry of the package as a namespace. */
function entryOfEntries(exports) {
  return Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => {
      const name = `entry_${subpath.slice(2) || 'main'}`;
      return `import * as ${name} from '${target.default}';\nexport { ${name} };\n`;
    })
    .join('');
}

function extract(folder) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: join(folder, 'entries.d.ts'),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            module: 'ESNext',
            moduleResolution: 'Bundler',
            target: 'ES2021',
            strict: true,
            types: [],
          },
          files: [join(folder, 'entries.d.ts')],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'draft'),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const errors = [];
  const messageCallback = (message) => {
    message.handled = true;
    // The extractor brings its own TypeScript, which a framework's declarations need not suit.
    const isOurs = message.sourceFilePath?.startsWith(folder) ?? true;
    if (isOurs && message.logLevel === 'error') errors.push(message.formatMessageWithLocation(folder));
  };
  Extractor.invoke(config, { localBuild: true, messageCallback });
  if (errors.length) throw new Error(`The type declarations have errors:\n${errors.join('\n')}`);
  return readFileSync(join(folder, 'report.api.md'), 'utf8');
}

/** Every public declaration, from the source as it is now and not from the last build. */
export function apiReport({ exports }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'inventory-api-')));
  try {
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const options = [
      '-p',
      '.config/tsconfig.declarations.json',
      '--noCheck',
      'false',
      '--outDir',
      join(folder, 'dist'),
    ];
    execFileSync(process.execPath, [tsc, ...options], { stdio: 'inherit' });
    writeFileSync(join(folder, 'entries.d.ts'), entryOfEntries(exports));
    // Only a change of what is promised should show as a diff, and comments promise nothing.
    return extract(folder).replace(/^ *\/\/ (@public )?\(undocumented\)\n|^\/\/ @public\n/gm, '');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
