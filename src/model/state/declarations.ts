import { cached } from '../collections.js';
import { type Definition, readDeclaration, resolve, type Declaration } from '../reading/catalog.js';

/** The item types as the game wrote them, before `extends` is resolved, and which of them extend which. */
export class TypeDeclarations {
  private readonly byId = new Map<string, Declaration>();
  private readonly children = new Map<string, Set<string>>();

  /** Reads a whole catalog, in which a type may come before the one that it extends. */
  addAll(specs: readonly (readonly [id: string, spec: unknown])[]): Definition[] {
    for (const [id, spec] of specs) this.set(id, readDeclaration(id, spec));
    return specs.map(([id]) => resolve(id, (name) => this.byId.get(name)));
  }

  /** Adds or replaces a type, and resolves it and all that extend it. A bad type refuses and changes nothing. */
  declare(id: string, spec: unknown): Definition[] {
    const declaration = readDeclaration(id, spec);
    const lookup = (name: string) => (name === id ? declaration : this.byId.get(name));
    const definitions = this.withDescendants([id]).map((name) => resolve(name, lookup));
    this.set(id, declaration);
    return definitions;
  }

  /** These types, followed by all that extend them at any depth. */
  withDescendants(ids: readonly string[]): string[] {
    const family = new Set(ids);
    for (const parent of family) for (const child of this.children.get(parent) ?? []) family.add(child);
    return [...family];
  }

  private set(id: string, declaration: Declaration): void {
    const [oldParent, parent] = [this.byId.get(id)?.extends, declaration.extends];
    this.byId.set(id, declaration);
    if (oldParent === parent) return;
    if (oldParent) this.children.get(oldParent)!.delete(id);
    if (parent) cached(this.children, parent, () => new Set()).add(id);
  }
}
