/** Serves the built site, as the build has compressed it. */
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { except } from 'hono/combine';
import { etag } from 'hono/etag';

/** The name of each of these files holds a hash of its content. Any other may change with the next release. */
const HASHED = '/assets/';

export const siteRoutes = (folder: string): Hono =>
  new Hono().get(
    '*',
    except(`${HASHED}*`, etag()),
    serveStatic({
      root: folder,
      precompressed: true,
      onFound(_, context) {
        const isHashed = context.req.path.startsWith(HASHED);
        context.header('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
        // A sandboxed frame has no origin, so even our own scripts and fonts are foreign to it. They hold no secret.
        context.header('Access-Control-Allow-Origin', '*');
        context.header('Vary', 'Accept-Encoding');
        context.header('X-Content-Type-Options', 'nosniff');
      },
    }),
  );
