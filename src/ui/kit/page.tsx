/** The frame of every page: the header, and any notice about saving. */

import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { nextTask } from '../../slices.ts';
import { GAME_NAME } from '../../words/challenge.ts';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { pageLanguage } from '../../words/say.ts';
import { courseNotice, IS_IN_COURSE } from '../platform/browser/built-in.ts';
import { frameLimit, isFramed } from '../platform/browser/frame.ts';
import { pageLink } from '../platform/browser/route.ts';
import { wantedLanguage } from '../platform/language/language.ts';
import { storageTrouble } from '../platform/storage/local.ts';
import { settings } from '../platform/storage/settings.ts';
import { Link, PlainButton } from './button.tsx';
import { Icon, Tool } from './icon.tsx';
import { lazy } from './lazy.tsx';
import './page.css';

const OwnTabDialog = lazy(async () => (await import('./own-tab.tsx')).OwnTabDialog);

const LanguageDialog = lazy(async () => (await import('./language-dialog.tsx')).LanguageDialog);

type Section = 'firm' | 'daily' | 'play' | 'career' | 'puzzles' | 'lab' | 'class' | 'history';

/** What a page puts in the header. */
export interface PageHeader {
  title: string;
  /** The entry of the navigation to mark. */
  section?: Section;
  score?: ComponentChildren;
  /** These stay in view on any screen. */
  tools?: ComponentChildren;
  /** On a phone, these move into the menu. */
  switches?: ComponentChildren;
}

function Navigation({ section }: Pick<PageHeader, 'section'>): JSX.Element {
  const links = (...names: Section[]): JSX.Element[] =>
    names.map((name) => (
      <Link key={name} href={pageLink(name)} current={name === section}>
        {t(`section.${name}`)}
      </Link>
    ));
  return (
    <nav aria-label={t('pages')}>
      {links('firm', 'daily', 'play')}
      <span class="training">
        <small>{t('training')}</small>
        {links('career', 'puzzles')}
      </span>
      {links('lab', 'class', 'history')}
    </nav>
  );
}

function Header({ section, score, tools, switches, onLanguage }: PageHeader & { onLanguage(): void }): JSX.Element {
  const [open, setOpen] = useState(false);
  const { muted } = settings.use();
  useLayoutEffect(() => {
    if (!open) return undefined;
    const close = (event: Event): void => {
      const outside =
        event instanceof KeyboardEvent ? event.key === 'Escape' : !(event.target as Element).closest('header');
      if (outside) setOpen(false);
    };
    for (const type of ['keydown', 'pointerdown']) addEventListener(type, close);
    return () => {
      for (const type of ['keydown', 'pointerdown']) removeEventListener(type, close);
    };
  }, [open]);
  // The header is drawn again at every move, and this is most of it.
  const navigation = useMemo(() => <Navigation section={section} />, [section]);
  return (
    <header>
      <span class="brand" translate={false}>
        {GAME_NAME}
      </span>
      <button
        type="button"
        class="tool menu-button"
        aria-label={t('menu')}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name={open ? 'close' : 'menu'} />
      </button>
      <div class={open ? 'menu open' : 'menu'}>
        {!IS_IN_COURSE && navigation}
        <div class="switches">
          {switches}
          <Tool
            icon={muted ? 'muted' : 'sound'}
            label={t('sound')}
            on={!muted}
            onClick={() => settings.change({ muted: !muted })}
          />
          <Tool icon="language" label={t('language.title')} onClick={onLanguage} />
        </div>
      </div>
      <span class="score">{score}</span>
      <div class="tools">{tools}</div>
    </header>
  );
}

function CourseNotice(): JSX.Element {
  const text = courseNotice.value;
  return <div role="alert">{text && <p class="notice">{text}</p>}</div>;
}

export function Page({ children, ...header }: PageHeader & { children: ComponentChildren }): JSX.Element {
  const trouble = storageTrouble.value;
  const limit = frameLimit.value;
  const [isChoosing, setChoosing] = useState(false);
  const [wanted] = useState(wantedLanguage);
  useLayoutEffect(() => {
    document.title = t(header.title ? 'title.page' : 'title.home', { title: header.title, game: GAME_NAME });
  }, [header.title]);
  return (
    <>
      <Header {...header} onLanguage={() => setChoosing(true)} />
      {wanted !== pageLanguage() && (
        <aside class="notice" aria-label={t('language.title')}>
          {t('language.unfetched', { language: wanted.name })}
        </aside>
      )}
      {IS_IN_COURSE && <CourseNotice />}
      {trouble && !IS_IN_COURSE && (
        <aside class="notice" aria-label={t('saving.label')} aria-live="polite">
          {t(`saving.${trouble}`)}{' '}
          {trouble === 'blocked' && isFramed() && (
            <PlainButton onClick={() => (frameLimit.value = { kind: 'storage' })}>{t('saving.ownTab')}</PlainButton>
          )}
        </aside>
      )}
      <main>{children}</main>
      {isChoosing && <LanguageDialog onClose={() => setChoosing(false)} />}
      {limit && <OwnTabDialog limit={limit} onClose={() => (frameLimit.value = null)} />}
    </>
  );
}

let isFirstScreen = true;

/** Takes the focus when a screen replaces another, so that a screen reader says where the player now is. */
export function useArrivalFocus<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    const before = document.activeElement;
    // Focusing lays the page out. That waits for a task of its own, so that neither building nor painting shares it.
    const takeFocus = (): unknown =>
      document.activeElement === before && element.current?.focus({ preventScroll: true });
    if (!isFirstScreen) nextTask().then(takeFocus);
    isFirstScreen = false;
  }, []);
  return element;
}

export function Title({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <h1 ref={useArrivalFocus<HTMLHeadingElement>()} tabIndex={-1}>
      {children}
    </h1>
  );
}

interface ScrollerProps {
  label: string;
  class: string;
  children: ComponentChildren;
  onPointerDown?(): void;
}

/** The part of a screen that scrolls, where it may hold no control to bring the keyboard into it. */
export function Scroller({ label, class: kind, ...rest }: ScrollerProps): JSX.Element {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it must scroll by keyboard
  return <section class={`scroll ${kind}`} aria-label={label} tabIndex={0} {...rest} />;
}

/** A screen that is one card: a heading, and what to do about it. */
export function LoneCard({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroll">
      <section class="card lone">
        <Title>{title}</Title>
        {children}
      </section>
    </div>
  );
}
