import type { Change } from '../model/index.js';
import type { Channel } from './channel.js';
import { type Hello, parse, type Request, type ServerMessage } from './protocol.js';

/** Like a Channel, but it carries parsed messages. A request comes with the changes that the mirror predicts. */
export interface Link {
  send(message: Hello | Request, changes?: readonly Change[]): void;
  /** The handler gets nothing for a message that is not the kit's, and an error for one that cannot be read. */
  listen(handler: (message?: ServerMessage | Error) => void): () => void;
}

export const toLink = (channel: Channel): Link => ({
  send: (message) => channel.send(JSON.stringify(message)),
  listen: (handler) => channel.listen((text) => handler(parse(text))),
});
