import { statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BadInput, quoted } from '../game/bad-input.ts';
import type { Fields } from '../game/rules.ts';
import { parseWhole, refuse } from '../game/values.ts';
import { localAddress, phoneAddresses } from '../server/addresses.ts';
import { type ServerOptions, startServer } from '../server/server.ts';
import { hasSqlite, NO_SQLITE } from '../server/sqlite.ts';

const USUAL_PORT = 8080;

function userDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return XDG_DATA_HOME || join(homedir(), '.local', 'share');
}

/** A folder that is not there yet is fine: it is made on first use. */
function isFolderOrMissing(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

async function listen(options: ServerOptions, orAnyPort: boolean): Promise<AddressInfo> {
  try {
    return await startServer(options);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') {
      throw new BadInput(
        'host',
        `host must be an address of this machine, such as 127.0.0.1 or 0.0.0.0, not ${quoted(options.host)}.`,
      );
    }
    if (orAnyPort) return listen({ ...options, port: 0 }, false);
    throw new BadInput(
      'port',
      `port ${options.port} is ${code === 'EACCES' ? 'not allowed' : 'in use'}: choose another, or 0 for any free one.`,
    );
  }
}

export async function serveCommand({
  host = '127.0.0.1',
  port,
  data = join(userDataFolder(), 'best-so-far'),
}: Fields): Promise<void> {
  // To Node an empty host means every address, which nobody would have meant by it.
  if (host.trim() === '') refuse('host', 'an address of this machine', host);
  if (data.trim() === '' || !isFolderOrMissing(data)) refuse('data', 'a folder', data);
  const options = {
    host: host.trim(),
    port: port === undefined ? USUAL_PORT : parseWhole('port', port, 0, 65535),
    siteFolder: fileURLToPath(new URL('../site', import.meta.url)),
    dataFolder: resolve(data),
  };
  const listening = await listen(options, port === undefined);
  const phones = phoneAddresses(listening).map((address) => `Phones on this network can use ${address}`);
  const lines = [
    `Best So Far is at ${localAddress(listening)}`,
    ...(phones.length > 0
      ? phones
      : ['Only this computer can reach it. For phones, join a network and add --host 0.0.0.0']),
    (await hasSqlite()) ? `Rooms are kept in ${options.dataFolder}` : NO_SQLITE,
    'Press Ctrl+C to stop.',
  ];
  console.log(lines.join('\n'));
}
