import { lazy } from '../../kit/lazy.tsx';

/** Its words bring the solver with them, which no first move should wait for. */
export const MainIdea = lazy(async () => (await import('./idea-card.tsx')).IdeaCard, 'extra');
