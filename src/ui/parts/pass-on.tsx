/** Passing a page on: its link where that is of use, and otherwise a file that opens on it. */
import type { JSX } from 'preact';
import { t } from '../../words/shell.ts';
import { IS_ONE_FILE } from '../browser/built-in.ts';
import { fullAddress, hasAddress } from '../browser/route.ts';
import { Copier } from './copy.tsx';
import { Tool } from './icon.tsx';

export const passesOnFiles = (): boolean => IS_ONE_FILE && !hasAddress();

export async function saveAsFile(link: string, title: string): Promise<void> {
  if (IS_ONE_FILE) await (await import('../browser/own-file.ts')).downloadFileFor(link, title);
}

/** `name` goes into a file's. */
export function PassOnTool({ link, name }: { link: string; name: string }): JSX.Element {
  if (passesOnFiles()) return <Tool icon="link" label={t('passOn.file')} onClick={() => saveAsFile(link, name)} />;
  return (
    <Copier text={fullAddress(link)}>{(copy) => <Tool icon="link" label={t('passOn.link')} onClick={copy} />}</Copier>
  );
}
