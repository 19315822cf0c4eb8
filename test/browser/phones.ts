import { button, LAN_HOST, newDevice, openOn, PHONE, sees } from './harness.ts';

/** A phone on a school's network: plain HTTP, and no WebSockets or streams. */
export async function student(url, code, name) {
  const prepare = () => Object.assign(window, { WebSocket: undefined, EventSource: undefined });
  const device = await newDevice({ ...PHONE, prepare });
  const page = await openOn(device, `${url.replace('127.0.0.1', LAN_HOST)}?room`);
  await page.getByLabel('Room code').fill(code);
  await page.getByLabel('Your name').fill(name);
  await button(page, 'Join').tap();
  return page;
}

export async function move(page, name, outcome) {
  await button(page, name).tap();
  await sees(page, outcome);
}
