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

/** The keys that are optional in `MechanicsStrings`, so that a translation without them still compiles. */
const OPTIONAL_ENGLISH = {
  worseDeal: 'The deal has changed',
  badDeal: 'That is no price or list of goods',
  worthless: 'The shop pays nothing for that',
  craftMany: 'Craft {quantity} × {name}',
  craftAll: 'Craft all ({times})',
  anyOf: 'Any {name}',
  tool: '{name} (kept)',
  needs: 'Need {quantity}, have {owned}',
  badTimes: 'That is no number of crafts',
  tooFew: 'There is only enough for {times}',
  stow: 'Put in {name}',
  coolingDown: 'Ready in {seconds} s',
  outputOnly: 'You can only take from there',
  accept: 'Accept',
  decline: 'Decline',
  notYourOffer: 'That is not yours to change',
  noPartner: 'The other player has left',
  offerChanged: 'The offer has changed',
  offerFinal: 'A trade cannot be undone',
  youFull: 'You have no room for the goods',
  partnerFull: 'The other player has no room for the goods',
};

const DEFAULTS = { ...ENGLISH, ...OPTIONAL_ENGLISH };

/** The labels and refusals of the mechanics. `{name}` and the like are filled in. */
export type MechanicsStrings = Record<keyof typeof ENGLISH, string> &
  Partial<Record<keyof typeof OPTIONAL_ENGLISH, string>>;

export interface Translatable {
  /** Replaces English texts. It is read at each use, so a game can change it in place. */
  strings?: Partial<MechanicsStrings>;
}

export type Translator = (key: keyof MechanicsStrings, values?: Readonly<Record<string, unknown>>) => string;

export const translator =
  (strings?: Partial<MechanicsStrings>): Translator =>
  (key, values) =>
    // An empty text falls back to English, because a rule that returns '' would allow the command.
    (strings?.[key] || DEFAULTS[key]).replace(/{(\w+)}/g, (all, name) => `${values?.[name] ?? all}`);
