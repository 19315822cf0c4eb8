import { fileURLToPath } from 'node:url';
import type { Fields } from '../game/fields.ts';
import { parseWhole } from '../game/values.ts';
import { localAddress, phoneAddresses } from '../server/addresses.ts';
import { MOST_DAYS } from '../server/limits.ts';
import { type Running, type ServerOptions, startServer } from '../server/server.ts';
import { mustBeText } from '../words/bad-input.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { dataFolder } from './data-folder.ts';
import { Misuse } from './misuse.ts';

const USUAL_PORT = 8080;

async function listen(options: ServerOptions, orAnyPort: boolean): Promise<Running> {
  try {
    return await startServer(options);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') {
      throw new Misuse(mustBeText('host', t('serve.ownAddress'), options.host));
    }
    if (orAnyPort) return listen({ ...options, port: 0 }, false);
    throw new Misuse(t(code === 'EACCES' ? 'serve.portForbidden' : 'serve.portInUse', { port: `${options.port}` }));
  }
}

export async function serveCommand({ host = '127.0.0.1', port, data, expire }: Fields): Promise<void> {
  // To Node an empty host means every address, which nobody would have meant by it.
  if (host.trim() === '') throw new Misuse(mustBeText('host', t('serve.address'), host));
  const options = {
    host: host.trim(),
    port: port === undefined ? USUAL_PORT : parseWhole('port', port, 0, 65535),
    siteFolder: fileURLToPath(new URL('../site', import.meta.url)),
    dataFolder: dataFolder(data),
    expireAfter: expire === undefined ? undefined : parseWhole('expire', expire, 1, MOST_DAYS),
  };
  const { address: listening, trouble, stop } = await listen(options, port === undefined);
  // As process 1, in a container, a program that does not handle these is never stopped by them.
  const told = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  void told.then(stop).then(() => process.exit(0));
  const phones = phoneAddresses(listening).map((address) => t('serve.phones', { address }));
  const lines = [
    t('serve.at', { address: localAddress(listening) }),
    ...(phones.length > 0 ? phones : [t('serve.noPhones')]),
    trouble ? trouble.message : t('serve.rooms', { folder: options.dataFolder }),
    ...(options.expireAfter ? [t('serve.expiring', { count: options.expireAfter })] : []),
    t('serve.stop'),
  ];
  console.log(lines.join('\n'));
}
