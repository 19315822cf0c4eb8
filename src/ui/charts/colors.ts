import { COLORS, type Colors } from '../../stage/tokens.ts';

/** Each colour as its CSS variable, so that a chart follows the theme without being drawn again. */
export const THEMED = Object.fromEntries(Object.keys(COLORS).map((name) => [name, `var(--${name})`])) as Colors;

/** For a file, which has no variables and goes on white. */
export const inLightColors = (svg: string): string =>
  svg.replace(/var\(--(\w+)\)/g, (whole, name) => COLORS[name as keyof Colors] ?? whole);
