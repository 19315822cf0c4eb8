/** The words of the command and the server, which speak only English. */
import commandCatalogue from './en/command.json';
import serverCatalogue from './en/server.json';
import { plainWordsOf } from './say.ts';

export const commandWords = plainWordsOf('command', commandCatalogue);
export const serverWords = plainWordsOf('server', serverCatalogue);
