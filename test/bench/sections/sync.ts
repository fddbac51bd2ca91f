import { Inventory } from '../../../src/model/index.js';
import { type Channel, connect, serve } from '../../../src/sync/index.js';

export interface SyncFigures {
  players: number;
  /** Moves in a chest that all players see: read, checked, applied, and written out for each of them. */
  commandsPerSecond: number;
  /** The JSON of one move, with no transport's framing. */
  bytesUp: number;
  /** What each player who sees the move is sent. */
  bytesDown: number;
}

const ITEMS = 100;
const ROUNDS = 5;

/** Serves one player. Their mirror records `moves` commands, and then leaves the server to work alone. */
async function record(inventory: Inventory, player: number, moves: number) {
  const seat = { requests: [] as string[], bytesDown: 0, toServer: (_: string) => {} };
  let toMirror: ((message: string) => void) | undefined;
  const server: Channel = {
    send: (message) => (toMirror ? toMirror(message) : void (seat.bytesDown += Buffer.byteLength(message))),
    listen: (handler) => ((seat.toServer = handler), () => {}),
  };
  serve(inventory, server, { containers: ['chest'], limits: { burst: 1e9 } });
  const mirror = await connect({
    send: (message) => (message.includes('"hello"') ? seat.toServer(message) : seat.requests.push(message)),
    listen: (handler) => ((toMirror = handler), () => (toMirror = undefined)),
  });
  for (let move = 0; move < moves; move++)
    mirror.apply({ op: 'move', id: `item-${player}`, container: 'chest', x: player, y: 10 + (move % 2) });
  mirror.close();
  seat.bytesDown = 0;
  return seat;
}

/** Measures the server alone, in this process, over channels in memory. The rate is the median of five rounds. */
export async function measureSync(players = 8, commandsPerRound = 8000): Promise<SyncFigures> {
  const inventory = new Inventory({
    catalog: { gem: {} },
    containers: { chest: { columns: ITEMS, rows: 12 } },
  });
  for (let index = 0; index < ITEMS; index++)
    inventory.apply({ op: 'add', id: `item-${index}`, type: 'gem', container: 'chest' });
  const turns = Math.ceil(commandsPerRound / players);
  const seats = [];
  for (let player = 0; player < players; player++)
    seats.push(await record(inventory, player, turns * ROUNDS));

  let landed = 0;
  inventory.subscribe(({ changes }) => (landed += changes.length));
  const rates = Array.from({ length: ROUNDS }, (_, round) => {
    const start = performance.now();
    for (let turn = round * turns; turn < (round + 1) * turns; turn++)
      for (const { toServer, requests } of seats) toServer(requests[turn]);
    return (turns * players * 1000) / (performance.now() - start);
  });
  const total = turns * players * ROUNDS;
  if (landed !== total) throw new Error(`Only ${landed} of ${total} moves landed.`);
  return {
    players,
    commandsPerSecond: Math.round(rates.sort((a, b) => a - b)[ROUNDS >> 1]),
    bytesUp: Math.round(Buffer.byteLength(seats.flatMap(({ requests }) => requests).join('')) / total),
    bytesDown: Math.round(seats[0].bytesDown / total),
  };
}
