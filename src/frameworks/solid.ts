// Registers the tags, and types them in Solid's JSX.
import '../index.js';
import type { JSX } from 'solid-js';
import type { Listeners, Override } from './spelling.js';
import type { Tags } from './tags.js';

/** Solid lower-cases a plain name, so a property needs the `prop:` prefix. */
type Prefixed<Properties> = { [Name in keyof Properties & string as `prop:${Name}`]?: Properties[Name] };

type SolidTags = {
  [Tag in keyof Tags]: Override<
    JSX.HTMLAttributes<Tags[Tag]['element']>,
    Tags[Tag]['attributes'] & Prefixed<Tags[Tag]['properties']> & Listeners<Tag, 'on:'>
  >;
};

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- merging into Solid's map */
declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements extends SolidTags {}
  }
}
