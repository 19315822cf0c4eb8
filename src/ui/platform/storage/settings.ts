import { preferences } from './preferences.ts';

const DEFAULTS = {
  muted: false,
  coach: false,
  /** The tag of the language chosen in the menu. */
  language: '',
  /** The name last put on a result. */
  name: '',
  /** True once the solver has introduced herself. */
  hasMetSolver: false,
  /** The names of the rules that they have played under, with spaces between. */
  rulesMet: '',
  /** They have dragged the card, or been shown that they can. */
  knowsDrag: false,
  /** The link of the unfinished free game that the bare address goes back to. */
  unfinished: '',
};

export const settings = preferences('settings', DEFAULTS);
