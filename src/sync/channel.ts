/** A two-way transport for text. It may lose, repeat or reorder messages, and may deliver them as bytes. */
export interface Channel {
  send(message: string): void;
  /** Returns its cleanup. */
  listen(handler: (message: string) => void): () => void;
}

// Declared here, so that the socket types of browsers, Node and `ws` all fit without being imported.
interface MessageSource {
  addEventListener(type: string, listener: (event: object) => void): void;
  removeEventListener(type: string, listener: (event: object) => void): void;
}

export interface WebSocketLike extends MessageSource {
  readonly readyState: number;
  send(message: string): void;
}

export interface MessagePortLike extends MessageSource {
  postMessage(message: string): void;
  start?(): void;
}

const CONNECTING = 0;
const OPEN = 1;

function listenTo(source: MessageSource, handler: (message: string) => void): () => void {
  const listener = (event: object): void => handler((event as { data: string }).data);
  source.addEventListener('message', listener);
  return () => source.removeEventListener('message', listener);
}

/** A channel over a WebSocket, of a browser or of the `ws` package. The socket need not be open yet. */
export function webSocketChannel(socket: WebSocketLike): Channel {
  const waiting: string[] = [];
  const send = (message: string): void => {
    if (socket.readyState === OPEN) socket.send(message);
    else if (socket.readyState === CONNECTING) waiting.push(message);
  };
  socket.addEventListener('open', () => waiting.splice(0).forEach(send));
  return { send, listen: (handler) => listenTo(socket, handler) };
}

/** A channel over a MessagePort or a Worker. */
export const messagePortChannel = (port: MessagePortLike): Channel => ({
  send: (message) => port.postMessage(message),
  listen(handler) {
    const stop = listenTo(port, handler);
    port.start?.();
    return stop;
  },
});
