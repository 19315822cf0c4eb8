/**
 * Runs in the page, and does to it what a translating browser does, into a language that is English in capitals.
 * Each run of text becomes a <font>. With `wrapping`, the bold words and links of a sentence go inside it too.
 */
export function translate(wrapping) {
  const inRun = (node) => node?.nodeType === Node.TEXT_NODE || (wrapping && node?.matches?.('b, a, span'));
  const translateIn = (element) => {
    if (element.matches('font, svg, textarea, [translate=no]')) return;
    for (const child of [...element.children]) translateIn(child);
    for (const first of [...element.childNodes]) {
      if (first.nodeType !== Node.TEXT_NODE || first.parentNode !== element) continue;
      const font = document.createElement('font');
      first.before(font);
      while (inRun(font.nextSibling)) {
        const node = font.nextSibling;
        node.remove();
        font.append(node.nodeType === Node.TEXT_NODE ? node.data.toUpperCase() : node);
      }
    }
  };
  translateIn(document.body);
}
