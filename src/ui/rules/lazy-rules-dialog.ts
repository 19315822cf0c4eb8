import { lazy } from '../parts/lazy.tsx';

export const RulesDialog = lazy(async () => (await import('./rules-dialog.tsx')).RulesDialog);
