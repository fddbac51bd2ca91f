// Registers the tags, and types them in Svelte's templates.
import '../index.js';
import type { HTMLAttributes } from 'svelte/elements';
import type { Listeners, Override, TagProps } from './spelling.js';
import type { Tags } from './tags.js';

type SvelteTags = {
  [Tag in keyof Tags]: Override<
    HTMLAttributes<Tags[Tag]['element']>,
    TagProps<Tag> & Listeners<Tag, 'on' | 'on:'>
  >;
};

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merging into Svelte's map
  interface SvelteHTMLElements extends SvelteTags {}
}
