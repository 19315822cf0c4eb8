/** The HTTP server: the built game. */
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { MAX_LINK_LENGTH } from '../links/query.ts';
import { serveSite } from './site.ts';

export interface ServerOptions {
  host: string;
  port: number;
  siteFolder: string;
}

export async function startServer({ host, port, siteFolder }: ServerOptions): Promise<{ local: string }> {
  const app = new Hono().get('*', serveSite(siteFolder));
  // Room for the longest link, and for the page to explain one that is longer.
  const serverOptions = { maxHeaderSize: 2 * MAX_LINK_LENGTH };
  const server = createAdaptorServer({ fetch: app.fetch, serverOptions }) as Server;
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen({ host, port }, resolve));
  return { local: `http://${host}:${(server.address() as AddressInfo).port}/` };
}
