import { cached } from '../model/collections.js';
import type { ItemTypeSpec } from '../model/index.js';
import { type Declaration, readDeclaration, resolve } from '../model/reading/catalog.js';
import * as read from '../model/reading/read.js';
import { orRefusal } from '../model/refusal.js';
import { Draft, put, type Reading } from './draft.js';
import { quoted } from './problems.js';
import type { Row } from './table.js';

/** The model's refusal message, if `work` is refused. */
function faultOf(work: () => unknown): string | undefined {
  const refusal = orRefusal(() => void work());
  return refusal?.message;
}

/**
 * Converts a message of the model, such as `catalog.axe.weight must be…`, to a heading and a cause for a
 * designer.
 */
function report(draft: Draft, id: string, message: string): void {
  const prefix = `catalog.${id}.`;
  if (!message.startsWith(prefix))
    return draft.reportProblem('extends', `It extends a type that cannot be read: ${message}`);
  const cause = message.slice(prefix.length);
  const path = /^(.*?)(\[\d+\])* (must|is|has|does|needs|names) /.exec(cause)?.[1] ?? '';
  draft.reportProblem(path, cause);
}

/**
 * Validates a row with the model. The model stops at its first error, so a faulty row is checked field by
 * field.
 */
function declarationOf(id: string, spec: object, onFault?: (message: string) => void): Declaration {
  let declaration: Declaration = {};
  if (!faultOf(() => (declaration = readDeclaration(id, spec)))) return declaration;
  for (const [field, value] of read.entries(spec)) {
    const parts =
      field === 'stats' ? read.entries(value as object).map(([name, stat]) => ({ [name]: stat })) : [value];
    for (const part of parts) {
      const fault = faultOf(() => Object.assign(declaration, readDeclaration(id, { [field]: part })));
      if (fault) onFault?.(fault);
    }
  }
  return declaration;
}

function checkResolved(draft: Draft, lookup: (id: string) => Declaration | undefined): void {
  const fault = faultOf(() => resolve(draft.id!, lookup));
  if (fault) report(draft, draft.id!, fault);
}

/** Whether fields that are each valid may still contradict one another, which only resolving the type shows. */
const mayConflict = ({ shape, resizable, container }: Declaration): boolean =>
  !!(shape || resizable || container);

const has = (record: object, key: string): boolean => Object.prototype.hasOwnProperty.call(record, key);

/**
 * Builds the catalog, and reports everything that `new Inventory` would refuse. It retains as little as
 * possible of each row, because retained objects dominate garbage collection time on a long sheet.
 */
export function verifiedCatalog(rows: readonly Row[], reading: Reading): Record<string, ItemTypeSpec> {
  const catalog: Record<string, ItemTypeSpec> = {};
  const ids: (string | undefined)[] = [];
  const repeats: Draft[] = [];
  const subtypes: Draft[] = [];
  for (const row of rows) {
    const draft = new Draft(row, reading);
    const { id, spec } = draft;
    ids.push(id);
    const idFault = id === undefined ? undefined : faultOf(() => read.id(id, 'An id'));
    if (idFault) draft.reportProblem('id', idFault);
    const name = id !== undefined && !idFault ? id : 'item';
    const declaration = declarationOf(name, spec, (fault) => report(draft, name, fault));
    if (name !== id) continue;
    if (has(catalog, id)) {
      repeats.push(draft);
      continue;
    }
    put(catalog, id, spec);
    if (declaration.extends) subtypes.push(draft);
    else if (mayConflict(declaration)) checkResolved(draft, () => declaration);
  }

  const firstRows = new Map<string | undefined, Row>();
  if (repeats.length) ids.forEach((id, index) => cached(firstRows, id, () => rows[index]!));
  for (const draft of repeats)
    draft.reportProblem(
      'id',
      `${quoted(draft.id)} is used twice: row ${firstRows.get(draft.id)!.number} has it already.`,
    );

  const declarations = new Map<string, Declaration>();
  const lookup = (id: string) =>
    has(catalog, id) ? cached(declarations, id, () => declarationOf(id, catalog[id]!)) : undefined;
  for (const draft of subtypes) checkResolved(draft, lookup);
  return catalog;
}
