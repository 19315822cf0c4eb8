/** Passing a page on: its link where that is of use, and otherwise a file that opens on it. */
import type { JSX } from 'preact';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { IS_ONE_FILE } from '../platform/browser/built-in.ts';
import { fullAddress, hasAddress } from '../platform/browser/route.ts';
import { Copier } from './copy.tsx';
import { Tool } from './icon.tsx';

export const passesOnFiles = (): boolean => IS_ONE_FILE && !hasAddress();

export async function saveAsFile(link: string, title: string): Promise<void> {
  if (IS_ONE_FILE) await (await import('../platform/browser/own-file.ts')).downloadFileFor(link, title);
}

/** The button that passes a page on. `name` becomes part of the file's name, if a file is made. */
export function PassOnTool({ link, name }: { link: string; name: string }): JSX.Element {
  if (passesOnFiles()) return <Tool icon="link" label={t('passOn.file')} onClick={() => saveAsFile(link, name)} />;
  return (
    <Copier text={fullAddress(link)}>{(copy) => <Tool icon="link" label={t('passOn.link')} onClick={copy} />}</Copier>
  );
}
