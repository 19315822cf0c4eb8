/** Serves the built site. A request can only name a key of a map made at start-up, so no path reaches another file. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Handler } from 'hono';
import { accepts } from 'hono/accepts';
import { getMimeType } from 'hono/utils/mime';

const COMPRESSORS: Record<string, (body: Buffer) => Promise<Buffer>> = {
  // Quality 11 would keep the first visitor waiting, so only files that the build has compressed get it.
  br: (body) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 7 } }),
  gzip: (body) => promisify(gzip)(body, { level: 9 }),
};

interface SiteFile {
  body: Buffer;
  headers: Record<string, string>;
  /** By encoding, made when first asked for. Absent for formats that are compressed already. */
  compressed?: Record<string, Promise<Buffer>>;
}

function readSiteFile(path: string, url: string): SiteFile {
  const body = readFileSync(path);
  const built: SiteFile['compressed'] = existsSync(`${path}.br`)
    ? { br: Promise.resolve(readFileSync(`${path}.br`)) }
    : {};
  return {
    body,
    compressed: /\.(png|woff2)$/.test(path) ? undefined : built,
    headers: {
      'Content-Type': getMimeType(path) ?? 'application/octet-stream',
      // Names under /assets/ hold a hash of the content. Anything else may change with the next release.
      'Cache-Control': url.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      ETag: `W/"${createHash('sha256').update(body).digest('base64url').slice(0, 20)}"`,
      // A sandboxed frame has no origin, so even our own scripts and fonts are foreign to it. They hold no secret.
      'Access-Control-Allow-Origin': '*',
      Vary: 'Accept-Encoding',
      'X-Content-Type-Options': 'nosniff',
    },
  };
}

export function serveSite(folder: string): Handler {
  const files = new Map<string, SiteFile>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const [path, url] = [join(folder, name), `/${name.replaceAll(sep, '/')}`];
    if (statSync(path).isFile() && !path.endsWith('.br')) files.set(url, readSiteFile(path, url));
  }
  return async (context) => {
    const file = files.get(context.req.path === '/' ? '/index.html' : context.req.path);
    if (!file) return context.notFound();
    const { body, headers, compressed } = file;
    if (context.req.header('If-None-Match')?.includes(headers.ETag)) return context.body(null, 304, headers);
    const encoding = accepts(context, {
      header: 'Accept-Encoding',
      supports: Object.keys(COMPRESSORS),
      default: 'identity',
      // Browsers name gzip first, though brotli is smaller.
      match: (named, { supports }) =>
        supports.find((each) => named.some(({ type, q }) => type === each && q > 0)) ?? 'identity',
    });
    if (!compressed || !(encoding in COMPRESSORS)) return context.body(body as Uint8Array<ArrayBuffer>, 200, headers);
    compressed[encoding] ??= COMPRESSORS[encoding](body);
    const packed = (await compressed[encoding]) as Uint8Array<ArrayBuffer>;
    return context.body(packed, 200, { ...headers, 'Content-Encoding': encoding });
  };
}
