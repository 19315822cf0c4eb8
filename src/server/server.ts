/** The HTTP server: the built game, and rooms. */

import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { BadInput } from '../game/bad-input.ts';
import { MAX_LINK_LENGTH } from '../links/query.ts';
import { complaintText } from '../words/bad-input.ts';
import { t } from '../words/server.ts';
import { phoneAddresses } from './addresses.ts';
import { Database } from './database.ts';
import { playerRoutes } from './player-routes.ts';
import { Refusal, refusalOf } from './refusal.ts';
import type { Env } from './request.ts';
import { Rooms } from './rooms.ts';
import { serveSite } from './site.ts';
import { hasSqlite, NO_SQLITE } from './sqlite.ts';
import { teacherRoutes } from './teacher-routes.ts';
import { expireRooms } from './upkeep.ts';
import { Waiting } from './waiting.ts';

export interface ServerOptions {
  host: string;
  port: number;
  siteFolder: string;
  dataFolder: string;
  /** Rooms unused for this many days are deleted. Without it, none is. */
  expireAfter?: number;
}

const NOT_FOUND_PAGE = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>${t('notFound.title')}</title><p>${t('notFound.text')} <a href="/">${t('notFound.link')}</a>.`;

/** The database is made on first use, so that serving the game alone leaves nothing on disk. */
function roomsIn(folder: string): () => Promise<Rooms> {
  let rooms: Promise<Rooms> | undefined;
  return () => {
    rooms ??= Database.open(folder).then(
      (database) => new Rooms(database),
      (error) => {
        rooms = undefined;
        console.error(t('trouble.cannotOpen', { folder, reason: error.message }));
        throw error instanceof Refusal ? error : refusalOf(503, 'trouble.dataFolder');
      },
    );
    return rooms;
  };
}

const HOUR = 60 * 60 * 1000;

/** A failure has been told to the terminal already, and the next hour tries again. */
async function expireHourly(folder: string, getRooms: () => Promise<Rooms>, days: number): Promise<void> {
  setTimeout(() => expireHourly(folder, getRooms, days), HOUR).unref();
  if (!Database.existsIn(folder)) return;
  await getRooms()
    .then(({ database }) => expireRooms(database, days))
    .catch(() => {});
}

function createApp(siteFolder: string, getRooms: () => Promise<Rooms>, listeningAt: () => AddressInfo): Hono<Env> {
  const waiting = new Waiting();
  return new Hono<Env>()
    .use('/api/*', (context, next) => {
      const { incoming, outgoing } = context.env;
      outgoing.setHeader('Cache-Control', 'no-store');
      // Otherwise any site that the teacher visits could open rooms on their laptop.
      if (incoming.method !== 'GET' && incoming.headers['sec-fetch-site'] === 'cross-site') {
        throw new Refusal(403, t('otherSite'));
      }
      return next();
    })
    .get('/api/status', async (context) =>
      context.json((await hasSqlite()) ? { rooms: true } : { rooms: false, reason: NO_SQLITE }),
    )
    .route('/api/rooms', playerRoutes(getRooms, waiting))
    .route(
      '/api/rooms',
      teacherRoutes(getRooms, waiting, () => phoneAddresses(listeningAt())),
    )
    .get('*', (context, next) => {
      // An editor that escapes a link's question mark too turns its query into a path.
      const [, query] = /^\/(?:index\.html)?(%(?:25)*3F.*)/i.exec(context.env.incoming.url ?? '') ?? [];
      return query ? Promise.resolve(context.redirect(`./?${query}`)) : next();
    })
    .get('*', serveSite(siteFolder))
    .notFound((context) =>
      context.req.header('Accept')?.includes('text/html')
        ? context.html(NOT_FOUND_PAGE, 404)
        : context.json({ error: t('notFound.program') }, 404),
    )
    .onError((error, context) => {
      if (error instanceof BadInput) {
        const { field, code, facts } = error;
        return context.json({ error: complaintText(error), field, code, facts }, 400);
      }
      if (!(error instanceof Refusal)) console.error(error);
      const { message, reason, status } = error instanceof Refusal ? error : refusalOf(500, 'trouble.failed');
      return context.json({ error: message, ...reason }, status);
    });
}

export async function startServer(options: ServerOptions): Promise<AddressInfo> {
  const { host, port, siteFolder, dataFolder, expireAfter } = options;
  const getRooms = roomsIn(dataFolder);
  const listeningAt = (): AddressInfo => server.address() as AddressInfo;
  const serverOptions = {
    // Room for the longest link, and for the page to explain one that is longer.
    maxHeaderSize: 2 * MAX_LINK_LENGTH,
    // A student thinks for longer than Node's default of five seconds.
    keepAliveTimeout: 65_000,
    requestTimeout: 30_000,
    headersTimeout: 20_000,
  };
  const server = createAdaptorServer({
    fetch: createApp(siteFolder, getRooms, listeningAt).fetch,
    serverOptions,
  }) as Server;
  // The backlog lets a whole hall connect in the same second.
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen({ host, port, backlog: 4096 }, resolve),
  );
  if (expireAfter !== undefined) await expireHourly(dataFolder, getRooms, expireAfter);
  return listeningAt();
}
