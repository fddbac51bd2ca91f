// Gameface drops `var()` in a shorthand, so these write out the four sides.
import { unsafeCSS, type CSSResult } from 'lit';

const each = (names: string, write: (name: string) => string): CSSResult =>
  unsafeCSS(names.split(' ').map(write).join(';'));

export const borderColor = (property: string): CSSResult =>
  each('top right bottom left', (side) => `border-${side}-color:var(${property})`);

export const radius = (property: string): CSSResult =>
  each('top-left top-right bottom-left bottom-right', (corner) => `border-${corner}-radius:var(${property})`);

export const margin = (property: string): CSSResult =>
  each('top right bottom left', (side) => `margin-${side}:var(${property})`);

export const padding = (property: string): CSSResult =>
  each('top right bottom left', (side) => `padding-${side}:var(${property})`);
