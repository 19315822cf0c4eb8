/** A room behind a proxy that wants a password, takes only GET and POST, and keeps the game in a folder. */
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { button, open, press, sees, site } from '../browser/harness.ts';
import { openRoom } from '../server/client.ts';

const SIGNED_IN = { httpCredentials: { username: 'class', password: 'maple' } };

async function strictProxy() {
  const proxy = { allowed: ['GET', 'POST'], url: '' };
  const server = createServer((asked, reply) => {
    const { method, headers, url } = asked;
    if (headers.authorization !== `Basic ${btoa('class:maple')}`)
      return reply.writeHead(401, { 'WWW-Authenticate': 'Basic realm="class"' }).end('Sign in');
    if (!proxy.allowed.includes(method)) return reply.writeHead(403).end('<h1>Forbidden</h1>');
    const onward = request(site.url + url.replace('/game/', ''), { method, headers }, (answer) =>
      answer.pipe(reply.writeHead(answer.statusCode, answer.headers)),
    );
    return asked.pipe(onward.on('error', () => reply.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(proxy, { url: `http://127.0.0.1:${server.address().port}/game/` });
}

test('the room works, and when the proxy refuses more, a message that stays says so', async () => {
  const [proxy, room] = [await strictProxy(), await openRoom(site)];
  const teacher = await open(`${proxy.url}?page=teach&room=${room.code}&key=${room.teacherKey}`, SIGNED_IN);
  const ana = await open(`${proxy.url}?room=${room.code}`, SIGNED_IN);
  await ana.getByLabel('Your name').fill('Ana');
  await button(ana, 'Join').click();
  await sees(ana, 'Candidate 1 of');
  await button(teacher, 'Pause').click();
  await sees(ana, 'has paused the room');
  await button(teacher, 'Resume').click();
  await expect.poll(() => ana.getByRole('alert').allInnerTexts()).toEqual(['']);

  proxy.allowed = ['GET'];
  const refusal = /proxy or firewall refused.*HTTP 403/;
  await press(ana, 'p');
  await sees(ana, refusal);
  await button(teacher, 'Pause').click();
  await sees(teacher, refusal);
  await room.join('Ben');
  await sees(teacher, '2 joined');
  expect(await teacher.locator('body').innerText()).toMatch(refusal);

  proxy.allowed = ['GET', 'POST'];
  await sees(ana, 'Candidate 2 of');
  await button(teacher, 'Delete the room').click();
  await button(teacher, 'Yes, delete').click();
  await sees(ana, 'no longer in this room');
});
