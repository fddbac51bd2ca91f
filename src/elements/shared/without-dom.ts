// Lit's browser build reads two globals as it loads, and a worker or an edge runtime has neither. These stubs
// exist only while Lit loads. Node needs none, because Lit has a separate build for it.
const globals = globalThis as Record<string, unknown> & { process?: { versions?: { node?: string } } };
const stubs =
  globals.document || globals.process?.versions?.node
    ? {}
    : { HTMLElement: class {}, document: { createTreeWalker() {} } };
Object.assign(globals, stubs);

/** Call once Lit has loaded. */
export function removeDomStubs(): void {
  for (const name in stubs) delete globals[name];
}
