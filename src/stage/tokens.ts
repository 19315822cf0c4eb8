/** The one set of colours. The build turns them into CSS variables; the stage and the charts read them here. */
export const COLORS = {
  paper: '#faf5ea',
  ink: '#22252b',
  muted: '#55595f',
  line: '#c3cbc8',
  card: '#fffefb',
  wall: '#dcebe6',
  desk: '#e7d3ae',
  /** Always means best. */
  gold: '#f2b632',
  cream: '#fdedc4',
  /** The expert. */
  violet: '#6a54b8',
  lilac: '#e6e0f7',
  /** Hire. */
  green: '#1d7a5f',
  mint: '#d9efe5',
  /** Cost. */
  rust: '#b3402a',
  blush: '#f9e2db',
  /** A third player, or a further line on a chart. */
  blue: '#27629c',
};

export const FONTS = {
  heading: 'Fraunces, Georgia, serif',
  body: 'Nunito, system-ui, sans-serif',
};
