/** A program that plays in rooms, through the documented routes. */
export async function request(server, method, path, { key = '', body = undefined, headers = {} } = {}) {
  const response = await fetch(`${server.url}api/${path}`, {
    method,
    headers: { Authorization: `Bearer ${key}`, ...headers },
    body: typeof body === 'object' ? JSON.stringify(body) : body,
  });
  const text = await response.text();
  return {
    status: response.status,
    text,
    ...(response.headers.get('content-type').includes('json') && JSON.parse(text)),
  };
}

const MOVES = { p: 'pass', a: 'ask', h: 'hire', s: 'skip' };

export function roomAt(server, code, teacherKey) {
  const send = (method, rest, key, body) => request(server, method, `rooms/${code}${rest}`, { key, body });
  const playerWith = (key) => ({
    key,
    view: async () => (await send('GET', '/view', key)).view,
    move: (step, move) => send('POST', '/moves', key, { step, move }),
    /** Makes the moves, a letter each, from wherever the player is. Returns the last reply. */
    async play(letters) {
      let reply = await send('GET', '/view', key);
      for (const letter of letters)
        reply = await send('POST', '/moves', key, { step: reply.view.step, move: MOVES[letter] });
      return reply;
    },
    review: (round) => send('GET', `/reviews/${round}`, key),
  });
  return {
    code,
    teacherKey,
    send,
    playerWith,
    teacher: (method, rest = '', body = undefined) => send(method, rest, teacherKey, body),
    set: (changes) => send('PATCH', '', teacherKey, changes),
    open: (round, candidate, decided = undefined) =>
      send('PATCH', '', teacherKey, { upTo: { round, candidate, decided } }),
    async join(name, ticket = undefined) {
      const joined = await send('POST', '/players', '', { name, ticket });
      return { joined, ...playerWith(joined.playerKey) };
    },
  };
}

export async function openRoom(server, options = {}) {
  const { code, teacherKey } = await request(server, 'POST', 'rooms', { body: options });
  return roomAt(server, code, teacherKey);
}
