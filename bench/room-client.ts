import { readFileSync } from 'node:fs';
import { connect } from 'node:net';

export interface Connection {
  /** Resolves to the body, and rejects unless the status is 200. */
  send(method: string, path: string, body?: object, key?: string): Promise<string>;
  close(): void;
}

/** A kept-alive connection, written by hand: Node's client is slower than the server, and would be what was measured. */
export function connection(url: string): Connection {
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true }).setEncoding('latin1');
  let received = '';
  let waiting: { resolve(body: string): void; reject(error: Error): void };
  socket.on('error', (error) => waiting.reject(error));
  socket.on('data', (chunk) => {
    received += chunk;
    const start = received.indexOf('\r\n\r\n') + 4;
    if (!(received.length - start >= Number(/content-length: (\d+)/i.exec(received)?.[1]))) return;
    if (received.startsWith('HTTP/1.1 200')) waiting.resolve(received.slice(start));
    else waiting.reject(new Error(received));
    received = '';
  });
  return {
    send: (method, path, body, key = '') =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        const text = body ? JSON.stringify(body) : '';
        socket.write(
          `${method} /api/${path} HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer ${key}\r\nContent-Length: ${text.length}\r\n\r\n${text}`,
        );
      }),
    close: () => socket.destroy(),
  };
}

/** The most memory that a process has held so far, in bytes. Only Linux tells. */
export function peakMemory(pid: number): number {
  const status = process.platform === 'linux' ? readFileSync(`/proc/${pid}/status`, 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]);
}
