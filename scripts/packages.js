// Tells whether node_modules is fit for this machine. It imports no package, since it runs before any install.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ os: string, cpu: string, libc?: string }} Machine */
/** @typedef {{ version: string, os?: string[], cpu?: string[], libc?: string[] }} LockedPackage */

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @returns {Machine} */
function thisMachine() {
  const machine = { os: process.platform, cpu: process.arch };
  if (machine.os !== 'linux') return machine;
  // Otherwise the report looks up the name of every open socket.
  Object.assign(process.report, { excludeNetwork: true });
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return { ...machine, libc: header.glibcVersionRuntime ? 'glibc' : 'musl' };
}

/** @param {LockedPackage} locked @param {Machine} machine */
const isBinaryFor = ({ os, cpu, libc }, machine) =>
  os?.includes(machine.os) && cpu?.includes(machine.cpu) && (libc?.includes(machine.libc ?? '') ?? true);

/**
 * The project's own dependencies, and the binaries for this machine, that are absent or at another version.
 * Binaries are optional to npm, so an install made under another Node or system looks whole without them.
 * @param {string} project @param {Machine} [machine] @returns {string[]}
 */
export function missingPackages(project, machine = thisMachine()) {
  const { dependencies, devDependencies } = readJson(join(project, 'package.json'));
  /** @type {Record<string, LockedPackage>} */
  const locked = readJson(join(project, 'package-lock.json')).packages;
  const wanted = new Map([
    ...Object.entries(locked)
      .filter(([, entry]) => isBinaryFor(entry, machine))
      .map(([folder, { version }]) => /** @type {const} */ ([folder, version])),
    ...Object.entries({ ...dependencies, ...devDependencies }).map(
      ([name, version]) => /** @type {const} */ ([`node_modules/${name}`, version]),
    ),
  ]);
  return [...wanted.keys()].filter((folder) => {
    const manifest = join(project, folder, 'package.json');
    return !existsSync(manifest) || readJson(manifest).version !== wanted.get(folder);
  });
}
