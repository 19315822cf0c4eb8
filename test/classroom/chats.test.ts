/** Text that is no table: only the game's links are hand-ins, and each is its own sender's or nobody's. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WORDING } from '../../src/words/hand-ins.ts';
import { inXml, rowsIn, statusesOf } from './files.ts';
import { linkOf } from './small-class.ts';

const [ana, ben] = [linkOf('Ana'), linkOf('Ben')];
const rowsInText = (text) => rowsIn(text, 'pasted');

test('a saved chat gives a hand-in for each link, and none for talk', async () => {
  const lines = ['Is it due today?', `mine ${ana}`, 'see https://video.example/watch?v=abc', `${ben}, phew`];
  const rows = await rowsInText(lines.map((line) => `15/03/2027, 10:15 - Someone: ${line}`).join('\n'));
  expect(statusesOf(rows)).toEqual(['Ana ok', 'Ben ok']);
  expect(rows.map((row) => WORDING.placeText(row.place))).toEqual(['line 2', 'line 4']);
});

test.each([
  ['WhatsApp', (who, text) => `[15/03/2027, 10:15:02] ${who}: ${text}`],
  ['German WhatsApp', (who, text) => `15.03.27, 10:15 - ${who}: ${text}`],
  ['Arabic WhatsApp', (who, text) => `١٥/٠٣/٢٠٢٧، ٩:١١ م - ${who}: ${text}`],
  ["stranger's WhatsApp", (who, text) => `\u200e[15.03.27, 10:15:02] ~\u202f${who}: ${text}`],
  ['Telegram', (who, text) => `${who}, [15.03.2027 10:15]\n${text}\n`],
  ['Teams', (who, text) => `[10:15 AM] ${who}\n${text}\n`],
  ['Discord', (who, text) => `[15/03/2027 10:15] ${who}\n${text}\n`],
  ['Slack', (who, text) => `${who}  10:15 AM\n${text}\n`],
  ['KakaoTalk', (who, text) => `2027. 3. 15. 오후 9:11, ${who} : ${text}`],
  ['desktop KakaoTalk', (who, text) => `[${who}] [오후 9:11] ${text}`],
  ['Meet', (who, text) => `00:01:02.123,00:01:05.123\n${who}: ${text}\n`],
  ['Zoom', (who, text) => `10:15:02 From ${who} to Everyone:\n\t${text}`],
  ['German Zoom', (who, text) => `2027-03-15 10:15:02 Von ${who} an Alle:\n\t${text}`],
  ['older Zoom', (who, text) => `10:15:02\t From  ${who} : ${text}`],
  ['IRC', (who, text) => `[10:15] <${who}> ${text}`],
])('a cut link in a %s chat names its sender', async (_, message) => {
  const chat = [message('Ana A', ana), message('Di', 'one moment'), message('Ben B', ben.slice(0, -1))];
  expect(statusesOf(await rowsInText(chat.join('\n')))).toEqual(['Ana ok', 'Ben B damaged']);
});

const anyOf = fc.constantFrom;
const NAMES = ['Ana Silva', 'Van Nguyen', 'De Shawn Lee', 'Da Silva Ben', 'Minh To', 'Zoë O’Neill', '李娜', 'j.doe'];
const TALK = [
  'sorry, one minute',
  'Thanks Ben',
  'Note: due at 10:30',
  'see you at 10:30, Ana',
  'yes; no, maybe | fine',
  'slides https://uni.example/week3.pdf?v=2',
  'https://picsum.example/200?seed=cat',
  'https://chess.example/play?moves=e4&v=17',
];
const AROUND_LINK = ['@', '@', 'here, @', 'Mine: @', '@ thanks, Ana', 'second try\n@', 'Done!\n\n@'];

/** Put together from parts, so that most layouts are no real program's. */
const anyLayout = fc.record({
  stamp: anyOf(
    ...['10:15', '10:15:02', '9:05 PM', '3/12/27, 10:15 AM', '2027-03-12 10:15', '12.03. 10.15'],
    ...['Today at 10:15', 'Fri 10:15', '5 minutes ago', '12 March, 10:15', '午後9:11', '10h15', ''],
  ),
  brackets: anyOf('@', '@', '[@]', '(@)', '{@}'),
  name: anyOf('@', '@', '@', '<@>', '*@*', 'From @ to Everyone', '@ wrote', 'Od @ do Wszyscy', '@ (Guest)'),
  between: anyOf(' ', '  ', ' - ', ' — ', ', ', ' · ', '\n', ' » '),
  isStampFirst: fc.boolean(),
  beforeText: anyOf(': ', ':\n', '\n', '\n\t', '\n\n', ' ', ' > '),
  isSigned: anyOf(false, false, false, true),
  after: anyOf('\n', '\n\n'),
});

function written({ stamp, brackets, name, between, isStampFirst, beforeText, isSigned, after }, who, message) {
  const parts = [brackets.replace('@', stamp), name.replace('@', who)];
  const header = (isStampFirst ? parts : parts.reverse()).join(between);
  // Where nothing marks the end of a header, no reader could tell "Mine:" from a name.
  const text = beforeText === ' ' ? message.replace(/^([A-Z]\w+):/, '$1') : message;
  return (isSigned ? `${text}\n${header}` : header + beforeText + text) + after;
}

const anyMessage = fc.record({
  who: anyOf(...NAMES),
  text: anyOf(...TALK, ...AROUND_LINK),
  isInOtherLayout: anyOf(false, false, false, true),
});

test('in any layout, talk is no hand-in, and a link has the whole name of its own sender or none', async () => {
  let named = 0;
  const property = fc.asyncProperty(
    fc.tuple(anyLayout, anyLayout),
    fc.array(anyMessage, { minLength: 3, maxLength: 12 }),
    async ([usual, other], messages) => {
      const sent = messages.map((message, index) => ({ ...message, link: linkOf('Ana', `${index}`) }));
      // A program may write a date in two ways, but it does not put some names above and others below.
      const layouts = [usual, { ...other, isSigned: usual.isSigned }];
      const chat = sent.map(({ who, text, link, isInOtherLayout }) =>
        written(layouts[Number(isInOtherLayout)], who, text.replace('@', link)),
      );
      const withLink = [...sent.keys()].filter((index) => sent[index].text.includes('@'));
      fc.pre(withLink.length > 0);
      const rows = await rowsInText(chat.join(''));
      expect(statusesOf(rows)).toEqual(withLink.map((index) => `${index} ok`));
      for (const { name, sender } of rows) expect(['', sent[name].who]).toContain(sender.name);
      named += rows.filter(({ sender }) => sender.name).length;
    },
  );
  await fc.assert(property, { seed: 2027, numRuns: 2000 });
  expect(named).toBeGreaterThan(200);
});

test.each([
  ['headings', `Name, Link\nAna, mine is ${ana}\nDee, forgot\nEd, sorry`, ['Ana ok', 'Dee no link', 'Ed no link']],
  ['a column of links', `Ana, ${ana}\nDee, forgot\nBen, ${ben}`, ['Ana ok', 'Dee no link', 'Ben ok']],
  ['a column of addresses', `a@u.example\t${ana}\nd@u.example\t\n`, ['Ana ok', 'd@u.example no link']],
  ['three even columns', `Ana\tG1\t${ana}\nDee\tG2\tno\nEd\tG1\tno`, ['Ana ok', 'Dee no link', 'Ed no link']],
])('pasted text with %s is plainly a table', async (_, text, expected) => {
  expect(statusesOf(await rowsInText(text))).toEqual(expected);
});

test.each([
  ['https://school.example/?v=1&seed=maple&rounds=2', 'challenge link'],
  ['https://school.example/?seed=maple&asks=2', 'challenge link'],
  ['https://school.example/?daily=2027-03-15', 'challenge link'],
  [ben.slice(0, ben.indexOf('check') + 3), 'damaged'],
  [ben.replace('v=1', 'v=9'), 'newer version'],
])('amid talk, %s is listed as %s', async (link, status) => {
  expect(statusesOf(await rowsInText(`look at ${link} please\n${ana}`))).toEqual([status, 'Ana ok']);
});

test.each(['<html><body style="margin: 0; color: red">', 'My result'])(
  'a page that starts %s and has a 16 MB picture on a line of its own is one hand-in',
  async (start) => {
    const picture = `<img src="data:image/png;base64,${'A'.repeat(16 * 2 ** 20)}">`;
    const rows = await rowsIn(`${start}\n${picture}\n<p>${inXml(ana)}</p>`, 'page.html');
    expect(rows.map(({ status, columns }) => [status, columns])).toEqual([['ok', []]]);
  },
);
