/** The game as one file, to pass on: this one's own parts, or on the site the file that stands beside it. */
import { assemble, withBuiltIn } from '../../../package/one-file.ts';
import { IS_ONE_FILE, ownPart } from './built-in.ts';
import { download } from './download.ts';

export const ownLicences = (): string => JSON.parse(ownPart('licences'));

/** Rejects if the site's host does not give it. */
export async function gameFile(): Promise<string> {
  if (IS_ONE_FILE) {
    const shell = JSON.parse(ownPart('shell'));
    return assemble({ shell, style: ownPart('style'), script: ownPart('script'), licences: ownLicences() });
  }
  const file = await (await fetch('./best-so-far.html')).text();
  // A host may answer with a page of its own.
  if (!file.includes('id="built-in">null<')) throw new Error('Not the game');
  return file;
}

export function fileNameFor(title: string, ending: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${['best-so-far', ...words.slice(0, 8)].join('-')}.${ending}`;
}

export async function downloadFileFor(link: string, title: string): Promise<void> {
  download(fileNameFor(title, 'html'), 'text/html', [withBuiltIn(await gameFile(), { link })]);
}
