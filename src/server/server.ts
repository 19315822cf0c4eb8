/** The HTTP server: the built game, and rooms. */

import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { BadInput } from '../game/bad-input.ts';
import { MAX_LINK_LENGTH } from '../links/query.ts';
import { complaintText } from '../words/bad-input.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { phoneAddresses } from './addresses.ts';
import { DataFolder } from './data-folder.ts';
import { Database } from './database.ts';
import { areCallsReady, preparingCalls } from './hard-calls.ts';
import { playerRoutes } from './player-routes.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { codeOf, type Env, limitBody } from './request.ts';
import type { Rooms } from './rooms.ts';
import { siteRoutes } from './site.ts';
import { teacherRoutes } from './teacher-routes.ts';
import { Turns } from './turns.ts';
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

/** Its link is relative, since behind a proxy the game may be in a folder that this server never hears of. */
function notFoundPage(url = '/'): string {
  const home = '../'.repeat(Math.max(0, url.split('?')[0].split('/').length - 2)) || './';
  return `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>${t('notFound.title')}</title><p>${t('notFound.text')} <a href="${home}">${t('notFound.link')}</a>.`;
}

const HOUR = 60 * 60 * 1000;

/** A failure has been told to the terminal already, and the next hour tries again. */
async function expireHourly(data: DataFolder, days: number): Promise<void> {
  setTimeout(() => expireHourly(data, days), HOUR).unref();
  if (!Database.existsIn(data.path)) return;
  await data
    .rooms()
    .then(({ database }) => expireRooms(database, days))
    .catch(() => {});
}

function createApp(siteFolder: string, data: DataFolder, listeningAt: () => AddressInfo): Hono<Env> {
  const getRooms = (): Promise<Rooms> => data.rooms();
  const [waiting, turns] = [new Waiting(), new Turns()];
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
    .use('/api/*', limitBody)
    .get('/api/status', async (context) => {
      const trouble = await data.trouble();
      return context.json(trouble ? { rooms: false, reason: trouble.message, ...trouble.reason } : { rooms: true });
    })
    .use('/api/rooms/:code/*', async (context, next) => {
      const code = codeOf(context);
      const challenge = (await getRooms()).challengeOf(code);
      if (challenge && !areCallsReady(challenge)) await turns.run(`calls ${code}`, preparingCalls(challenge));
      return next();
    })
    .route('/api/rooms', playerRoutes(getRooms, waiting, turns))
    .route(
      '/api/rooms',
      teacherRoutes(getRooms, waiting, turns, () => phoneAddresses(listeningAt())),
    )
    .get('*', (context, next) => {
      // An editor that escapes a link's question mark or # too turns its query into a path.
      const [, hash, query] =
        /^\/(?:index\.html)?(%(?:25)*23)?((?:\?|%(?:25)*3F).*)/i.exec(context.env.incoming.url ?? '') ?? [];
      const isInPath = hash || query?.startsWith('%');
      return isInPath ? Promise.resolve(context.redirect(`./${hash ? '#' : '?'}${query}`)) : next();
    })
    .route('/', siteRoutes(siteFolder))
    .notFound((context) =>
      context.req.header('Accept')?.includes('text/html')
        ? context.html(notFoundPage(context.env.incoming.url), 404)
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

export interface Running {
  address: AddressInfo;
  /** Why it has no rooms, if it has none. */
  trouble?: Refusal;
  /** Takes no more requests, and saves the moves that it has taken. */
  stop(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<Running> {
  const { host, port, siteFolder, dataFolder, expireAfter } = options;
  const data = new DataFolder(dataFolder);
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
    fetch: createApp(siteFolder, data, listeningAt).fetch,
    serverOptions,
  }) as Server;
  // The backlog lets a whole hall connect in the same second.
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen({ host, port, backlog: 4096 }, resolve),
  );
  if (expireAfter !== undefined) await expireHourly(data, expireAfter);
  function stop(): Promise<void> {
    // A phone whose reply is cut off sends its move again, which is harmless.
    server.close().closeAllConnections();
    return data.close();
  }
  return { address: listeningAt(), trouble: await data.trouble(), stop };
}
