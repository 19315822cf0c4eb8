import { preferences } from './preferences.ts';

const DEFAULTS = {
  muted: false,
  coach: false,
  /** The name last put on a result. */
  name: '',
  /** Until they open the lesson. */
  newcomer: true,
  /** The link of the unfinished free game that the bare address goes back to. */
  unfinished: '',
};

export const settings = preferences('settings', DEFAULTS);
