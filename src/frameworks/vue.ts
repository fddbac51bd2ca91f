// Registers the tags, and types them in Vue's templates.
import '../index.js';
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Inventory } from '../model/index.js';
import type { CamelCaseListeners, Override, TagProps } from './spelling.js';
import type { Tags } from './tags.js';

/** Vue's type checker reads `max-stack="20"` as `maxStack`. */
type OrNumberText<Props> = {
  [Name in keyof Props]: number extends Props[Name] ? Props[Name] | `${number}` : Props[Name];
};

/** Vue can type a non-HTML tag only as a component. */
type VueTag<Tag extends keyof Tags> = new () => Tags[Tag]['element'] & {
  $props: PublicProps & Override<HTMLAttributes, OrNumberText<TagProps<Tag>> & CamelCaseListeners<Tag>>;
};

type VueTags = { [Tag in keyof Tags]: VueTag<Tag> };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging into Vue's map
  interface GlobalComponents extends VueTags {}
}

declare module '@vue/reactivity' {
  // Vue leaves a store unwrapped, so `ref(inventory).value` keeps its type too.
  interface RefUnwrapBailTypes {
    gameInventoryKit: Inventory;
  }
}
