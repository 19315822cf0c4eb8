/** The one set of colours. The build turns them into CSS variables; the stage reads them here. */
export const COLORS = {
  paper: '#faf5ea',
  ink: '#22252b',
  muted: '#55595f',
  line: '#c3cbc8',
  card: '#fffefb',
  wall: '#dcebe6',
  /** The wall's stripes. */
  stripe: '#d4e6e0',
  desk: '#e7d3ae',
  /** Always means best. */
  gold: '#f2b632',
  /** Words on gold, and gold as a line or as words. */
  onGold: '#22252b',
  bronze: '#96690a',
  cream: '#fdedc4',
  /** The expert. */
  violet: '#6a54b8',
  lilac: '#e6e0f7',
  /** Hire. */
  green: '#1d7a5f',
  sage: '#9dd2bc',
  mint: '#d9efe5',
  /** Cost. */
  rust: '#b3402a',
  blush: '#f9e2db',
  /** A third player, or a further line on a chart. */
  blue: '#27629c',
  sky: '#7fa9d4',
  /** The solver beside a class, and those who have passed. */
  grey: '#9aa3a8',
  /** Behind a tag. */
  stone: '#e8e6df',
};

export type Colors = typeof COLORS;

/** On the stage only the room goes dark. The faces are drawn in black, so their cards stay as paper. */
export const DARK_COLORS: Colors = {
  paper: '#191c21',
  ink: '#eee9dd',
  muted: '#b4b8bc',
  line: '#4b525a',
  card: '#262a31',
  wall: '#27393f',
  stripe: '#2b3f45',
  desk: '#54432f',
  gold: '#f2b632',
  onGold: '#22252b',
  bronze: '#f2c55e',
  cream: '#4d3e18',
  violet: '#b7a7f5',
  lilac: '#39315a',
  green: '#62cca7',
  sage: '#2b6652',
  mint: '#1e3a32',
  rust: '#f59a85',
  blush: '#4a2821',
  blue: '#86b9ec',
  sky: '#46739f',
  grey: '#79838a',
  stone: '#3b4048',
};

/** Paper is always light. */
export const WHEN_DARK = 'screen and (prefers-color-scheme: dark)';

export const FONTS = {
  heading: 'Fraunces, Georgia, serif',
  body: 'Nunito, system-ui, sans-serif',
};
