/** Chooses the page that the address names. Only the game itself is in the first download. */
import type { ComponentType, JSX } from 'preact';
import { useErrorBoundary, useMemo } from 'preact/hooks';
import { BadInput, orBadInput, refuse } from '../../game/bad-input.ts';
import { fieldsOf } from '../../links/link.ts';
import { readQuery } from '../../links/query.ts';
import { lazy, NotFetched } from '../kit/lazy.tsx';
import { builtIn, IS_ONE_FILE } from '../platform/browser/built-in.ts';
import { currentQuery, type PageProps, visit } from '../platform/browser/route.ts';
import { useLanguage } from '../platform/language/language.ts';
import { PlayPage, RunPage } from './play-page.tsx';
import { NotShownPage } from './problem-page.tsx';

const BadLinkPage = lazy(async () => (await import('./bad-link-page.tsx')).BadLinkPage);

/** A teacher's page is fetched once the classes in this browser are in today's format. */
const teachersPage = (load: () => Promise<ComponentType<PageProps>>): ComponentType<PageProps> =>
  lazy(async () => (await import('../migrations/teacher.ts')).migrateTeacher().then(load));

const PAGES = new Map<string, ComponentType<PageProps>>([
  ['firm', RunPage],
  ['play', PlayPage],
  ['daily', lazy(async () => (await import('../solo/daily/daily-page.tsx')).DailyPage)],
  ['history', lazy(async () => (await import('../solo/history/history-page.tsx')).HistoryPage)],
  ['career', lazy(async () => (await import('../solo/career/career-page.tsx')).CareerPage)],
  ['puzzles', lazy(async () => (await import('../solo/puzzles/streak-page.tsx')).StreakPage)],
  ['mistakes', lazy(async () => (await import('../solo/puzzles/mistakes-page.tsx')).MistakesPage)],
  ['call', lazy(async () => (await import('../solo/puzzles/call-page.tsx')).CallPage)],
  ['lab', lazy(async () => (await import('../solo/lab/lab-page.tsx')).LabPage)],
  ['class', teachersPage(async () => (await import('../teacher/set-up/class-page.tsx')).ClassPage)],
  ['collect', teachersPage(async () => (await import('../teacher/collect/collect-page.tsx')).CollectPage)],
  ['teach', teachersPage(async () => (await import('../teacher/room/teach-page.tsx')).TeachPage)],
  ['rehearse', teachersPage(async () => (await import('../teacher/rehearsal/rehearsal-page.tsx')).RehearsalPage)],
  ['join', lazy(async () => (await import('../student/room/join-page.tsx')).JoinPage)],
]);

const CoursePage = IS_ONE_FILE && lazy(async () => (await import('../student/course/course-page.tsx')).CoursePage);

function pageAt(address: string): JSX.Element {
  if (CoursePage && builtIn?.marking) return <CoursePage link={builtIn.link} marking={builtIn.marking} />;
  const pairs = readQuery(address);
  const { room, page = room === undefined ? 'play' : 'join' } = fieldsOf(pairs, ['page', 'room']);
  if (IS_ONE_FILE && ['teach', 'join'].includes(page)) throw new BadInput('link', 'link.noRooms');
  const Shown =
    PAGES.get(page.toLowerCase()) ?? refuse('page', 'oneOf', page, { choices: [...PAGES.keys()].join(', ') });
  return <Shown pairs={pairs} />;
}

function Visit(): JSX.Element {
  const [error] = useErrorBoundary((caught) => {
    if (!(caught instanceof BadInput || caught instanceof NotFetched)) console.error(caught);
  });
  const page = useMemo(() => orBadInput(() => pageAt(currentQuery())), []);
  const outcome = error ?? page;
  if (outcome instanceof BadInput) return <BadLinkPage problem={outcome} />;
  return error ? <NotShownPage isUnfetched={error instanceof NotFetched} /> : outcome;
}

function VisitInLanguage(): JSX.Element | null {
  return useLanguage() ? <Visit /> : null;
}

export function App(): JSX.Element {
  return <VisitInLanguage key={visit.value} />;
}
