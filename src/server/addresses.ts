import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

const urlOf = (address: string, port: number): string =>
  `http://${address.includes(':') ? `[${address}]` : address}:${port}/`;

const isEverywhere = (address: string): boolean => address === '0.0.0.0' || address === '::';

export const localAddress = ({ address, port }: AddressInfo): string =>
  urlOf(isEverywhere(address) ? '127.0.0.1' : address, port);

/** Adapters that only containers, virtual machines or a VPN are on. */
const VIRTUAL = /docker|^br-|veth|virbr|vmnet|vbox|utun|^tun|tailscale|wsl/i;

/** Where other machines can reach a server that listens here, likeliest first. */
export function phoneAddresses({ address, port }: AddressInfo): string[] {
  if (!isEverywhere(address)) return /^(127\.|::1$)/.test(address) ? [] : [urlOf(address, port)];
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, entries = []]) => entries.filter((entry) => entry.family === 'IPv4' && !entry.internal))
    .map((entry) => urlOf(entry.address, port));
}
