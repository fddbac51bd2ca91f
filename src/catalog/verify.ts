import { type Declaration, readDeclaration, resolve } from '../model/reading/catalog.js';
import * as read from '../model/reading/read.js';
import { orRefusal } from '../model/refusal.js';
import type { Draft } from './draft.js';
import { quoted } from './problems.js';

/** The message with which the model refuses, if it does. */
function faultOf(work: () => unknown): string | undefined {
  const refusal = orRefusal(() => void work());
  return refusal?.message;
}

/** The model says `catalog.axe.weight must be…`, where a designer needs a heading and a cause. */
function report(draft: Draft, id: string, message: string): void {
  const prefix = `catalog.${id}.`;
  if (!message.startsWith(prefix))
    return draft.complain('extends', `It extends a type that cannot be read: ${message}`);
  const cause = message.slice(prefix.length);
  const path = /^(.*?)(\[\d+\])* (must|is|has|does|needs|names) /.exec(cause)?.[1] ?? '';
  draft.complain(path, cause);
}

/** The fields that the model takes. It stops at the first fault, so a faulty row is offered piece by piece. */
function declarationOf(draft: Draft, id: string): Declaration {
  let declaration: Declaration = {};
  if (!faultOf(() => (declaration = readDeclaration(id, draft.spec)))) return declaration;
  for (const [field, value] of read.entries(draft.spec)) {
    const pieces =
      field === 'stats' ? read.entries(value as object).map(([name, stat]) => ({ [name]: stat })) : [value];
    for (const piece of pieces) {
      const fault = faultOf(() => Object.assign(declaration, readDeclaration(id, { [field]: piece })));
      if (fault) report(draft, id, fault);
    }
  }
  return declaration;
}

/** Complains of all that `new Inventory` would refuse, and returns the drafts that have an id of their own. */
export function verify(drafts: readonly Draft[]): Map<string, Draft> {
  const byId = new Map<string, Draft>();
  const declarations = new Map<string, Declaration>();
  for (const draft of drafts) {
    const { id } = draft;
    const idFault = id === undefined ? undefined : faultOf(() => read.id(id, 'An id'));
    if (idFault) draft.complain('id', idFault);
    const isUsable = id !== undefined && !idFault;
    const declaration = declarationOf(draft, isUsable ? id : 'item');
    if (!isUsable) continue;
    const first = byId.get(id);
    if (first) draft.complain('id', `${quoted(id)} is used twice: row ${first.row} has it already.`);
    else {
      byId.set(id, draft);
      declarations.set(id, declaration);
    }
  }
  for (const [id, draft] of byId) {
    const fault = faultOf(() => resolve(id, (other) => declarations.get(other)));
    if (fault) report(draft, id, fault);
  }
  return byId;
}
