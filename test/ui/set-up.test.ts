/** Which route the Class page takes, from the teacher's answer and from where the game is running. */
import { expect, test, vi } from 'vitest';
import { readQuery } from '../../src/links/query.ts';

vi.stubGlobal('addEventListener', () => {});
const { lessonIn, setUpIn, routeOf, withVenue } = await import('../../src/ui/teacher/set-up/set-up.ts');

const setUpAt = (query) => setUpIn(readQuery(query));

test.each([
  ['together', 'https://school.example/', false, '', 'room'],
  ['pace', 'http://localhost:5173/', true, 'package', 'room'],
  ['pace', 'https://school.example/', false, '', 'link'],
  ['pace', 'file:///best-so-far.html', false, '', 'file'],
  ['homework', 'https://school.example/', true, '', 'link'],
  ['homework', 'https://school.example/', true, 'package', 'package'],
  ['homework', 'http://localhost:5173/', true, '', 'file'],
  ['homework', 'http://192.168.1.20:5173/', true, '', 'file'],
])('%s, at %s', (venue, address, hasRooms, lastForHomework, route) => {
  vi.stubGlobal('location', new URL(address));
  expect(routeOf(setUpAt(`?for=${venue}`), hasRooms, lastForHomework)).toBe(route);
});

test.each(['', '&for=lunch'])('an address that ends in "%s" keeps its exercise, for the usual venue', (ending) => {
  const setUp = setUpAt(`?exercise=Week+3&seed=maple&asks=0&then-asks=3&rounds=8${ending}`);
  expect(setUp).toMatchObject({ venue: 'together', fields: { seed: 'maple', rounds: '8', 'then-asks': '3' } });
  expect([setUp.fields.calls, lessonIn(setUp)]).toEqual([undefined, undefined]);
});

test.each(['link', 'file', 'package'])('an address that names only the route %s gets that route', (route) => {
  vi.stubGlobal('location', new URL('https://school.example/'));
  const setUp = setUpAt(`?seed=maple&own=1&by=${route}`);
  expect([routeOf(setUp, true, ''), setUp.fields.own]).toEqual([route, '1']);
});

test('the lesson stays chosen when the answer changes, and homework gives each student their own deals', () => {
  const setUp = withVenue(setUpAt('?lesson=believe'), 'homework');
  expect([lessonIn(setUp), setUp.fields.own, setUp.fields.calls, setUp.fields.rounds]).toEqual([
    'believe',
    '1',
    '1',
    '12',
  ]);
});

test('a class that plays together never has deals of their own, whichever was chosen first', () => {
  expect(setUpAt('?for=together&seed=maple&own=1').fields.own).toBeUndefined();
  expect(withVenue(setUpAt('?for=homework'), 'together').fields.own).toBe('0');
});

test.each([
  ['', 'together', 'lecture'],
  ['?for=pace', 'pace', 'believe'],
  ['?lesson=Top-Three&rounds=6', 'together', 'top-three'],
  ['?lesson=stop&for=homework', 'homework', 'stop'],
  ['?lesson=firm', 'pace', 'firm'],
  ['?lesson=lecture&rounds=3', 'together', undefined],
])('the address "%s" is for %s, with the lesson %s', (query, venue, lesson) => {
  expect([setUpAt(query).venue, lessonIn(setUpAt(query))]).toEqual([venue, lesson]);
});

test.each([
  ['?lesson=bayes', 'lecture, believe, stop, top-three, stranger, firm'],
  ['?lesson=lecture&for=homework', 'believe, stop, top-three, stranger, firm'],
  ['?lesson=firm&for=together', 'lecture, believe, stop, top-three, stranger'],
])('the address "%s" is refused, with the lessons that it could have', (query, choices) => {
  expect(() => setUpAt(query)).toThrow(
    expect.objectContaining({ field: 'lesson', facts: expect.objectContaining({ choices }) }),
  );
});

test("a lesson gives way where it cannot be played, and a firm of the teacher's own keeps its jobs", () => {
  expect(lessonIn(withVenue(setUpAt(''), 'homework'))).toBe('believe');
  expect(lessonIn(withVenue(setUpAt('?lesson=firm'), 'together'))).toBe('lecture');
  expect(withVenue(withVenue(setUpAt('?purse=4&rounds=3'), 'together'), 'homework').fields.rounds).toBe('3');
});
