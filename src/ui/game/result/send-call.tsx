import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Rules, View } from '../../../game/types.ts';
import { callLink } from '../../../links/call-link.ts';
import { questionText, t } from '../../../words/share.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Copier } from '../../kit/copy.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { fullAddress, hasAddress } from '../../platform/browser/route.ts';
import { sharing } from '../../platform/browser/share-sheet.ts';

/** Sends a position to a friend, as a question and its link. */
export function SendCall({ rules, view }: { rules: Rules; view: View }): JSX.Element | null {
  const [seed] = useState(freshSeed);
  if (!hasAddress()) return null;
  const text = `${questionText(rules, view)}\n${fullAddress(callLink(rules, view, seed))}`;
  return (
    <span class="unprinted">
      <Copier text={text}>{(copy) => <PlainButton onClick={sharing(text, copy)}>{t('call.send')}</PlainButton>}</Copier>
    </span>
  );
}
