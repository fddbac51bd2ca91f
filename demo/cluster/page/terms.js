// What the server and its clients agree on.

export const bagOf = (player) => `bag:${player}`;

export const SHOP = { containers: ['shop'], currency: 'coins', wallet: bagOf };

/** A join with this error will fail again, so the client does not retry. */
export const BAD_LOGIN = 4100;

/** A connection closes with this code when its player has logged in from another tab. */
export const LOGGED_IN_ELSEWHERE = 4101;
