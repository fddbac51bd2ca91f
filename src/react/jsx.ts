// Types the plain tags in React's JSX. React 19 can use them without the wrappers.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Listeners, Override, TagProps } from '../frameworks/spelling.js';
import type { Tags } from '../frameworks/tags.js';

export type ReactTags = {
  [Tag in keyof Tags]: Override<
    DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']>,
    TagProps<Tag> & Listeners<Tag, 'on'>
  >;
};

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- merging into React's map */
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}
