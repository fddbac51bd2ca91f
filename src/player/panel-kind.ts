/** What a player may do with the items of a panel. */
export interface PanelKind {
  /** Items can be lifted here, and put down. */
  readonly isPlayable: boolean;
  /** Its items can be used, moved away, reshaped and sorted. That is not so in a readonly panel or a palette. */
  readonly isStorage: boolean;
  readonly opensBags: boolean;
}

const STORAGE: PanelKind = { isPlayable: true, isStorage: true, opensBags: true };
const SHOWCASE: PanelKind = { isPlayable: false, isStorage: false, opensBags: true };
/** Hands out copies, and removes what is dropped on it. */
export const PALETTE: PanelKind = { isPlayable: true, isStorage: false, opensBags: false };

export const kindOf = ({ readonly, palette }: { readonly: boolean; palette: boolean }): PanelKind =>
  readonly ? SHOWCASE : palette ? PALETTE : STORAGE;

const bagless = new Map([STORAGE, SHOWCASE].map((kind) => [kind, { ...kind, opensBags: false }]));

/** The same object each time, since kinds are compared by identity. */
export const withoutBags = (kind: PanelKind): PanelKind => bagless.get(kind) ?? kind;
