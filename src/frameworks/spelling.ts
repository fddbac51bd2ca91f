import type { Tags } from './tags.js';

/** `inventory-change` as `InventoryChange`. */
type PascalCase<Name extends string> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${PascalCase<Rest>}`
  : Capitalize<Name>;

type Events<Tag extends keyof Tags> = Tags[Tag]['events'];

/** A tag's listeners, each named by a prefix and the event's own name: `on:inventory-change`. */
export type Listeners<Tag extends keyof Tags, Prefix extends string> = {
  [Name in keyof Events<Tag> & string as `${Prefix}${Name}`]?: (event: Events<Tag>[Name]) => void;
};

/** A tag's listeners in camel case: `onInventoryChange`. */
export type CamelCaseListeners<Tag extends keyof Tags> = {
  [Name in keyof Events<Tag> & string as `on${PascalCase<Name>}`]?: (event: Events<Tag>[Name]) => void;
};

/** A tag's attributes and properties, for a framework that sets a property wherever there is one. */
export type TagProps<Tag extends keyof Tags> = Tags[Tag]['attributes'] &
  Omit<Tags[Tag]['properties'], keyof Tags[Tag]['attributes']>;

/** A framework's common attributes, overridden by the tag's own. */
export type Override<Common, Own> = Omit<Common, keyof Own> & Own;
