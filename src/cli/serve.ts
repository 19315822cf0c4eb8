import { fileURLToPath } from 'node:url';
import { BadInput } from '../game/bad-input.ts';
import type { Fields } from '../game/rules.ts';
import { parseWhole } from '../game/values.ts';
import { startServer } from '../server/server.ts';

export async function serveCommand({ host = '127.0.0.1', port = '8080' }: Fields): Promise<void> {
  const siteFolder = fileURLToPath(new URL('../site', import.meta.url));
  const { local } = await startServer({ host, port: parseWhole('port', port, 0, 65535), siteFolder }).catch(() => {
    throw new BadInput('port', `port ${port} cannot be used: choose another, or 0 for any free one.`);
  });
  console.log(`Best So Far is at ${local}`);
}
