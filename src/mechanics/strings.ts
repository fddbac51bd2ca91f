const ENGLISH = {
  buy: 'Buy for {price}',
  sell: 'Sell for {price}',
  tooPoor: 'You need {price} more',
  notTraded: 'That is not traded',
  notYours: 'That belongs to the shop',
  noWallet: 'You have no wallet',
  craft: 'Craft {name}',
  missing: 'You need {quantity} more: {name}',
  notEmpty: 'Empty {name} first',
  socket: 'Set in {name}',
  noSocket: 'No free socket',
  onePerSocket: 'A socket holds one',
  assign: 'Set shortcut',
  clear: 'Clear shortcut',
  noStorage: 'Nothing is kept there',
};

/** A game's table is whole without these. */
const OPTIONAL_ENGLISH = {
  worseDeal: 'The deal has changed',
  badDeal: 'That is no price or list of goods',
  worthless: 'The shop pays nothing for that',
  craftMany: 'Craft {quantity} × {name}',
  badTimes: 'That is no number of crafts',
  tooFew: 'There is only enough for {times}',
  stow: 'Put in {name}',
};

const DEFAULTS = { ...ENGLISH, ...OPTIONAL_ENGLISH };

/** The labels and refusals of the mechanics. `{name}` and the like are filled in. */
export type MechanicsStrings = Record<keyof typeof ENGLISH, string> &
  Partial<Record<keyof typeof OPTIONAL_ENGLISH, string>>;

export interface Translatable {
  /** Replaces English texts. It is read at each use, so a game can change it in place. */
  strings?: Partial<MechanicsStrings>;
}

export type Say = (key: keyof MechanicsStrings, values?: Readonly<Record<string, unknown>>) => string;

export const speaker =
  (strings?: Partial<MechanicsStrings>): Say =>
  (key, values) =>
    // An empty text from a rule would let the command through.
    (strings?.[key] || DEFAULTS[key]).replace(/{(\w+)}/g, (all, name) => `${values?.[name] ?? all}`);
