/** The way out of a frame that forbids something. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FrameLimit } from '../browser/frame.ts';
import { Button } from './button.tsx';
import { Copier, Selectable } from './copy.tsx';
import { Dialog } from './dialog.tsx';
import { Problem } from './field.tsx';

const EXPLANATIONS: Record<FrameLimit['kind'], string> = {
  download: 'If no file arrived, the page around the game forbids downloads.',
  print: 'The page around the game forbids printing.',
  race: 'The page around the game does not let the race run.',
  storage: 'The page around the game does not let it save.',
};

export function OwnTabDialog({ limit, onClose }: { limit: FrameLimit; onClose(): void }): JSX.Element {
  const [refused, setRefused] = useState(false);
  const address = location.href;
  const openTab = (): void => setRefused(open(address) === null);
  return (
    <Dialog title="Use a tab of its own" onClose={onClose}>
      <div class="stack">
        <p>{EXPLANATIONS[limit.kind]} Open the game in its own tab, or paste this address into a new one.</p>
        <Selectable label="This page's address" text={address} />
        <div class="row">
          <Button class="green" onClick={openTab}>
            Open in its own tab
          </Button>
          <Copier text={address}>{(copy) => <Button onClick={copy}>Copy the address</Button>}</Copier>
          {limit.kind === 'download' && (
            <Copier text={limit.text}>{(copy) => <Button onClick={copy}>Copy the file's text</Button>}</Copier>
          )}
        </div>
        <Problem text={refused ? 'New tabs are forbidden too. Copy the address instead.' : undefined} />
        <p class="hint">The games and files that you have here may not follow you there.</p>
      </div>
    </Dialog>
  );
}
