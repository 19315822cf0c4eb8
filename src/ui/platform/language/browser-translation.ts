/**
 * A browser that translates the page swaps its text nodes for others, and Preact would go on working with those that it
 * made. So Preact's own nodes are put back for the moment of each render. A sentence that has not changed then gets its
 * translation again, and the browser translates the rest.
 */
import { options } from 'preact';

/** An element's children, each with its words if it is a text. */
type Content = [ChildNode, string | null][];

const contentOf = (element: Node): Content => [...element.childNodes].map((node) => [node, node.nodeValue]);

const elementsIn = (node: Node): Element[] => (node instanceof Element ? [node, ...node.querySelectorAll('*')] : []);

const changedBy = ({ type, target }: MutationRecord): Node => (type === 'characterData' && target.parentNode) || target;

/** Moves only what is out of place, since an element that moves loses the focus. */
function putBack(element: Node, content: Content): void {
  const wanted = new Set(content.map(([node]) => node));
  for (const node of [...element.childNodes]) if (!wanted.has(node)) node.remove();
  let next = element.firstChild;
  for (const [node, words] of content) {
    // Some browsers translate in place, and move words from one text to the next.
    if (node.nodeValue !== words) node.nodeValue = words;
    if (node === next) next = node.nextSibling;
    else element.insertBefore(node, next);
  }
}

/** Call it once, when `root` has been rendered into. */
export function surviveTranslation(root: Element): void {
  /** What each element held after the last render. */
  const rendered = new WeakMap<Node, Content>();
  const translated = new Set<Node>();
  const remember = (element: Node): unknown => rendered.set(element, contentOf(element));

  /** Between renders, the page's own code changes only elements that have no text, such as the stage's. */
  function noteTranslations(changes: MutationRecord[]): void {
    for (const element of changes.map(changedBy)) {
      if (rendered.get(element)?.some(([node]) => node instanceof Text)) translated.add(element);
    }
  }
  const observer = new MutationObserver(noteTranslations);

  /** A sentence as it stands, with any elements that the browser has added inside it. */
  const translationOf = (sentence: Node): [Node, Content][] =>
    elementsIn(sentence)
      .filter((element) => element === sentence || !rendered.has(element))
      .map((element) => [element, contentOf(element)]);

  function renderUntranslated(render: () => void): void {
    noteTranslations(observer.takeRecords());
    const sentences = [...translated].filter(({ isConnected }) => isConnected);
    const translations = sentences.map(translationOf);
    translated.clear();
    for (const sentence of sentences) putBack(sentence, rendered.get(sentence) ?? []);
    observer.takeRecords();

    render();
    const changes = observer.takeRecords();
    const changed = [...new Set(changes.map(changedBy))];
    for (const element of [...changed, ...changes.flatMap(({ addedNodes }) => [...addedNodes].flatMap(elementsIn))]) {
      remember(element);
    }

    for (const [index, sentence] of sentences.entries()) {
      if (changed.some((element) => sentence.contains(element))) continue;
      for (const [element, content] of translations[index]) putBack(element, content);
      translated.add(sentence);
    }
    observer.takeRecords();
  }

  for (const element of elementsIn(root)) remember(element);
  observer.observe(root, { subtree: true, childList: true, characterData: true });
  options.debounceRendering = (render) => queueMicrotask(() => renderUntranslated(render));
}
