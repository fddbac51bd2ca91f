// Types the plain tags in React's JSX. React 19 can use them without the wrappers.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Listeners, Over, Settings } from '../frameworks/spelling.js';
import type { Tags } from '../frameworks/tags.js';

export type ReactTags = {
  [Tag in keyof Tags]: Over<
    DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']>,
    Settings<Tag> & Listeners<Tag, 'on'>
  >;
};

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- merging into React's map */
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}
