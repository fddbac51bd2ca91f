// Lit's browser build reads two globals as it loads, and a worker or an edge runtime has neither. They are
// lent for that moment alone. In Node, Lit has a build of its own.
const globals = globalThis as Record<string, unknown> & { process?: { versions?: { node?: string } } };
const lent =
  globals.document || globals.process?.versions?.node
    ? {}
    : { HTMLElement: class {}, document: { createTreeWalker() {} } };
Object.assign(globals, lent);

/** Call once Lit has loaded. */
export function takeStandInsBack(): void {
  for (const name in lent) delete globals[name];
}
