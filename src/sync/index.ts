export type { Limits } from './rate-limiter.js';
export { type Channel, messagePortChannel, webSocketChannel } from './channel.js';
export { connect, type ConnectOptions, type Mirror } from './connect.js';
export { serve, type ServeOptions, type Serving } from './serve.js';
