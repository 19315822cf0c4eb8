// Makes a checkout ready to run, unless this Node cannot build it.
// The work is imported late, so that a Node too old to parse it still gets the message.

// Vite's range, which package.json repeats as `engines`. Outside it, npm leaves out Vite's binary without a word.
const [major, minor] = process.versions.node.split('.').map(Number);
const isSupported = (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;

if (!isSupported) {
  console.error(
    `Best So Far needs Node 22.12 or later, or Node 20 from 20.19 on, and this is ${process.versions.node}.\n` +
      'Install the current LTS version from https://nodejs.org, then run this command again.',
  );
  process.exit(1);
}

import('./install-and-build.js');
