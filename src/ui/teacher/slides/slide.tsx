/** Slides that a clicker drives. Each has one idea, and a line for the teacher to say. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { slideWords as t } from '../../../words/teacher-words.ts';
import { Actions, type NextStep } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Scroller } from '../../kit/page.tsx';
import { Sentence } from '../../kit/text.tsx';
import { useAwake } from '../../platform/browser/awake.ts';
import { useKeys } from '../../platform/browser/keys.ts';
import { backKeys, forwardKeys, isJustPressed, onePress } from './clicker.ts';
import '../../game/result/result.css';
import './slide.css';

export interface Slide {
  key: string;
  title: string;
  body: ComponentChildren;
  say: string;
}

export const nextSlide = (onClick: () => void): NextStep => ({ label: t('next'), onClick });
export const previousSlide = (onClick: () => void): NextStep => ({ label: t('back'), onClick });

interface SlideViewProps {
  slide: Slide;
  /** There is none once a secret is out. */
  back?: NextStep;
  next: NextStep;
  /** More buttons. */
  children?: ComponentChildren;
}

export function SlideView({ slide: { key, title, body, say }, back, next, children }: SlideViewProps): JSX.Element {
  useKeys({ ...forwardKeys(next.onClick), ...(back && backKeys(back.onClick)) });
  return (
    <>
      <h3 aria-live="polite">{title}</h3>
      <Scroller key={key} label={title} class="slide-body">
        {body}
      </Scroller>
      <p class="say">
        <Sentence isBold text={t('say')} />
        {say}
      </p>
      <Actions class={isJustPressed.value ? 'unsettled' : ''}>
        {back && (
          <Button shortcut="ArrowLeft" onClick={back.onClick}>
            {back.label}
          </Button>
        )}
        {children}
        <Button key="next" class="green" shortcut="ArrowRight" onClick={onePress(next.onClick)}>
          {next.label}
        </Button>
      </Actions>
    </>
  );
}

interface DeckProps {
  slides: Slide[];
  /** The key of the slide to show. Any other text shows the first. */
  at: string;
  onAt(key: string): void;
  /** Where Back leads from the first slide, and Next from the last. */
  before?: NextStep;
  after: NextStep;
}

export function Deck({ slides, at, onAt, before, after }: DeckProps): JSX.Element {
  const index = Math.max(
    0,
    slides.findIndex(({ key }) => key === at),
  );
  const show = (step: number) => (): void => onAt(slides[index + step].key);
  return (
    <SlideView
      slide={slides[index]}
      back={index > 0 ? previousSlide(show(-1)) : before}
      next={index < slides.length - 1 ? nextSlide(show(1)) : after}
    />
  );
}

interface FullScreenProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
  /** It stands beside the slides. */
  aside?: ComponentChildren;
}

/** What slides are shown in. A whole lesson has one, because a browser goes full screen only on a press. */
export function FullScreen({ title, onClose, children, aside }: FullScreenProps): JSX.Element {
  useAwake();
  // Escape closes a dialog by itself, but not when a rehearsal's phone has the focus and passes the key on.
  useKeys({ escape: onClose });
  useEffect(() => {
    // Phones may refuse, and the dialog fills the window anyway.
    const entered = document.documentElement.requestFullscreen?.().catch(() => {});
    return () => void entered?.then(() => document.fullscreenElement && document.exitFullscreen());
  }, []);
  return (
    <Dialog title={title} class="slide" onClose={onClose}>
      <div class="screen">{children}</div>
      {aside}
    </Dialog>
  );
}
