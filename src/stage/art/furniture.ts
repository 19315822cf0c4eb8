/**
 * The office furniture. Each thing is drawn on a grid 100 wide, in softer ink than the cards, so that it stays behind
 * them.
 */
import type { Pen } from './pen.ts';

const LINE = '#4b4a48';
const inked = (fill: string, line = 2.4): { fill: string; stroke: string; line: number } => ({
  fill,
  stroke: LINE,
  line,
});

const SKYLINE = 'M6 112V88h13V76h15v18h9V68h16v22h10V80h14v12h11v20z';
const LIT_WINDOWS = 'M23 82h3v4h-3zM47 74h3v4h-3zM53 84h3v4h-3zM73 86h3v4h-3zM10 95h3v4h-3zM62 98h3v4h-3z';

/** 100 by 124. */
export function paintWindow(pen: Pen, isNight: boolean): void {
  const frame = isNight ? '#8b929a' : '#fffefb';
  pen.onGrid(100, () => {
    pen.box({ x: 4, y: 0, width: 92, height: 117 }, 5, inked(frame, 1.3));
    pen.box({ x: 9, y: 5, width: 82, height: 107 }, 2, inked(isNight ? '#1a2446' : '#bfe0f2', 1), () => {
      pen.disc(70, 26, 9, { fill: isNight ? '#f1ecd2' : '#fff6d6' });
      if (isNight) {
        pen.disc(74, 23, 8, { fill: '#1a2446' });
        for (const [x, y] of [
          [20, 16],
          [36, 30],
          [24, 44],
          [62, 46],
          [82, 62],
        ])
          pen.star(x, y, 1.8, { fill: '#f1ecd2' });
      } else pen.path('M17 42a6 6 0 0 1 3-11a8 8 0 0 1 15-1a6 6 0 0 1 3 12z', { fill: '#fff' });
      pen.path(SKYLINE, { fill: isNight ? '#10162c' : '#9cc3d9' });
      pen.path(LIT_WINDOWS, { fill: isNight ? '#ffe9a8' : '#e3f1f8' });
    });
    pen.path('M48.5 5h3v50H91v3H51.5v54h-3V58H9v-3h39.5z', inked(frame, 0.8));
    pen.box({ x: 0, y: 115, width: 100, height: 7 }, 2.5, inked(frame, 1.3));
  });
}

/** 100 by 100, without its minute hand. */
export function paintClock(pen: Pen): void {
  pen.onGrid(100, () => {
    pen.disc(50, 50, 48, inked('#d98b6a', 3));
    pen.disc(50, 50, 39, inked('#fbf6e8', 2));
    pen.path('M50 16v6M50 78v6M16 50h6M78 50h6', { stroke: LINE, line: 3 });
    pen.path('M50 50L33 42', { stroke: LINE, line: 5.5 });
  });
}

/** On the clock's own grid, so that it turns about the middle. */
export const paintMinuteHand = (pen: Pen): void =>
  pen.onGrid(100, () => {
    pen.path('M50 50V21', { stroke: LINE, line: 4 });
    pen.disc(50, 50, 4.5, { fill: '#d98b6a' });
  });

/** 100 by 110. */
export function paintLeaves(pen: Pen): void {
  pen.onGrid(100, () => {
    pen.path(
      'M50 110C20 104 4 84 3 56c26 6 43 24 47 54zM50 110c30-6 46-28 47-58C71 60 54 80 50 110z',
      inked('#5fa37f'),
    );
    pen.path(
      'M50 110C24 84 16 50 22 18c22 22 32 54 28 92zM50 110c26-24 36-54 32-86-22 20-34 48-32 86z',
      inked('#74b891'),
    );
    pen.path('M50 110C34 72 36 34 53 2c15 34 13 72-3 108z', inked('#8ccba4'));
  });
}

/** 100 by 76. */
export function paintPot(pen: Pen): void {
  pen.onGrid(100, () => {
    pen.path('M10 18h80L80 68q-1 7-8 7H28q-7 0-8-7z', inked('#d98b6a', 3.6));
    pen.box({ x: 3, y: 1, width: 94, height: 19 }, 5, inked('#e5a283', 3.6));
  });
}

const FUR = '#eba96b';

/** 100 by 60, without its tail. */
export function paintCat(pen: Pen, isAwake: boolean): void {
  const lift = isAwake ? -9 : 0;
  pen.onGrid(100, () => {
    pen.path('M16 58C0 58 2 20 38 19c24-1 38 12 42 39z', inked(FUR));
    pen.path('M24 23q5 5 3 12M36 20q5 6 3 13M48 21q4 5 2 11', { stroke: '#c67b3c', line: 3.4 });
    pen.path('M62 58c0-9 26-9 26 0z', inked('#fbf1e0'));
    pen.path(`M55 ${32 + lift}l1-17 13 8q6-2 12 0l13-8 1 17c7 16-6 23-20 23s-27-7-20-23z`, inked(FUR));
    if (isAwake) for (const x of [66, 84]) pen.disc(x, 38 + lift, 2.8, { fill: LINE });
    else pen.path('M62 38q4 4 8 0M80 38q4 4 8 0', { stroke: LINE, line: 2.2 });
    pen.path(`M73 ${44 + lift}h4l-2 2.5z`, inked('#d9736a', 1.4));
  });
}

/** 100 by 50, with its root at the top right. */
export function paintTail(pen: Pen): void {
  pen.onGrid(100, () => {
    for (const [stroke, line] of [
      [LINE, 24],
      [FUR, 15],
    ] as const)
      pen.path('M90 36C50 48 14 40 12 10', { stroke, line });
  });
}

/** 100 by 84. */
export function paintMug(pen: Pen): void {
  pen.onGrid(100, () => {
    pen.path('M70 20c34-4 34 44 0 42', { stroke: '#6f93bd', line: 10 });
    pen.path('M4 4h68v58q0 20-20 20H24Q4 82 4 62z', inked('#8fb4df', 5));
    pen.path('M8 30h60', { stroke: '#fffefb', line: 7 });
  });
}

/** 100 by 62. */
export function paintCrown(pen: Pen, fill: string, stroke: string): void {
  pen.onGrid(100, () =>
    pen.path('M12 58L3 12l26 20L50 3l21 29 26-20-9 46z', { fill, stroke, line: 300 / pen.width / 1.6 }),
  );
}
