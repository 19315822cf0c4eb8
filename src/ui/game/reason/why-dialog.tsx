/** Why?, one step at a time: a sentence, and a movement of the hundred figures. */

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { View } from '../../../game/types.ts';
import { eachOf } from '../../../game/work.ts';
import { playOutsOf } from '../../../solver/play-outs.ts';
import type { Reason } from '../../../solver/reason.ts';
import { t as reasonWords } from '../../../words/reason.ts';
import { isRightToLeft } from '../../../words/say.ts';
import { stepsOf } from '../../../words/why.ts';
import { playOutPicture } from '../../../words/why-play-outs.ts';
import { t } from '../../../words/why-step.ts';
import { Button } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { rich, Status } from '../../kit/text.tsx';
import { useWork } from '../../platform/work/use-work.ts';
import { Figures } from './figures.tsx';

interface WhyDialogProps {
  reason: Reason;
  view: View;
  onClose(): void;
}

export function WhyDialog({ reason, view, onClose }: WhyDialogProps): JSX.Element {
  const steps = useMemo(() => stepsOf(reason), [reason]);
  const [at, setAt] = useState(0);
  // The lines are played out while the first steps are read.
  const pictures = useWork(
    () =>
      eachOf(steps, function* ({ picture }) {
        if (typeof picture !== 'string') return picture;
        return playOutPicture(reason, picture, yield* playOutsOf(reason.rules, view, picture));
      }),
    [steps],
  ).result;
  const { sentence, picture } = steps[at];
  const shown = typeof picture === 'string' ? pictures?.[at] : picture;
  const go = (to: number): void => (to in steps ? setAt(to) : onClose());

  const foot = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => foot.current?.querySelector<HTMLElement>('.green')?.focus({ preventScroll: true }), []);
  function onKeyDown(event: KeyboardEvent): void {
    // A teacher's clicker sends the page keys.
    const ahead = isRightToLeft() ? -1 : 1;
    const change = { ArrowRight: ahead, ArrowLeft: -ahead, PageDown: 1, PageUp: -1 }[event.key];
    if (!change || event.repeat) return;
    // The last press closes the dialog, and must not also reach the page behind it.
    event.stopPropagation();
    event.preventDefault();
    go(at + change);
  }
  return (
    <Dialog title={reasonWords('why')} class="why" onClose={onClose} onKeyDown={onKeyDown}>
      <div class="why-steps">
        <Status>{rich(sentence)}</Status>
        {shown ? <Figures picture={shown} isInTurn={shown !== picture} /> : <progress aria-label={t('playing')} />}
      </div>
      <div class="dialog-foot" ref={foot}>
        <Button onClick={() => go(at - 1)}>{t('back')}</Button>
        <span class="hint">{t('progress', { step: at + 1, steps: steps.length })}</span>
        <Button class="green" onClick={() => go(at + 1)}>
          {t(at + 1 < steps.length ? 'next' : 'done')}
        </Button>
      </div>
    </Dialog>
  );
}
