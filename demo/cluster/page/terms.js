// What the server and its clients agree on.

export const bagOf = (player) => `bag:${player}`;

/** What a player puts up in a trade. It is saved with their bag, and travels with it. */
export const offerOf = (player) => `offer:${player}`;

export const SHOP = { containers: ['shop'], currency: 'coins', wallet: bagOf };

export const FURNACE = {
  input: 'furnace',
  fuel: 'fuel',
  output: 'bars',
  recipes: { iron: { needs: { ore: 2 }, gives: { bar: 1 }, durationMs: 3000 } },
};

/** The options of `addTrade` for two players. */
export const tradeBetween = (...players) => ({
  offers: Object.fromEntries(players.map((player) => [player, offerOf(player)])),
  home: bagOf,
});

/** A join with this error will fail again, so the client does not retry. */
export const BAD_LOGIN = 4100;

/** A connection closes with this code when its player has logged in from another tab. */
export const LOGGED_IN_ELSEWHERE = 4101;
