/** Runs in the page. Lists the words that are cut off or spill out of their box, and the controls out of reach. */
export function findClipped() {
  const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const faults = [];
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    // Tables scroll sideways, and the others are for screen readers.
    if (text.parentElement.closest('.table, .unseen, .restated, .tools, textarea')) continue;
    const range = document.createRange();
    range.selectNode(text);
    const words = range.getBoundingClientRect();
    if (words.width === 0) continue;
    const holder = text.parentElement.closest('button, li, .card, .stage, .menu.open, dialog, header, body');
    const box = holder.getBoundingClientRect();
    const sideways = words.left < Math.max(0, box.left) - 2 || words.right > Math.min(innerWidth, box.right) + 2;
    const crops = holder.matches('header') || getComputedStyle(holder).overflowY === 'hidden';
    const below = crops && words.bottom > box.bottom + 2;
    if (sideways || below) faults.push(`cut: ${text.data}`);
  }
  const controls = root.querySelector('.menu.open') ?? root;
  for (const control of controls.querySelectorAll('a, button, input, select, textarea')) {
    if (control.getClientRects().length === 0 || control.closest('.unsettled, details:not([open])')) continue;
    const isHit = (block) => {
      control.scrollIntoView({ block, inline: 'center' });
      const { x, y, width, height } = control.getClientRects()[0];
      return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    if (!['center', 'start'].some(isHit)) faults.push(`out of reach: ${control.outerHTML.slice(0, 100)}`);
  }
  for (const part of [document.documentElement, ...document.querySelectorAll('main, .scroll, dialog[open]')]) {
    if (part.scrollWidth > part.clientWidth + 1) faults.push(`scrolls sideways: ${part.tagName} ${part.className}`);
  }
  return faults;
}
