/**
 * A browser that translates the page swaps its text nodes for others, and Preact goes on updating those that it made.
 * So after each render, an element whose content changed gets Preact's nodes back, for the browser to translate again.
 * All other elements keep their translation.
 */
import { options } from 'preact';

/** A node of Preact's tree, under the short names that Preact keeps stable for its own add-ons. */
interface Rendered {
  type: unknown;
  /** For a text, the text. */
  props: unknown;
  /** Its children. */
  __k: (Rendered | null)[] | null;
  /** Its DOM node. */
  __e: ChildNode;
}

/** Each element's children at the last render, and each text's words. */
const lastContent = new WeakMap<Node, unknown[]>();

const isText = ({ type }: Rendered): boolean => !type;

/** The elements and texts directly inside, looking through components. */
const childrenOf = (parent: Rendered): Rendered[] =>
  (parent.__k ?? []).flatMap((child) => (typeof child?.type === 'function' ? childrenOf(child) : (child ?? [])));

/** Moves only what is out of place, since an element that moves loses the focus. */
function restore(element: Node, children: Rendered[]): void {
  const own = new Set(children.map((child) => child.__e));
  for (const node of [...element.childNodes]) if (!own.has(node)) node.remove();
  let next = element.firstChild;
  for (const child of children) {
    const node = child.__e;
    // Some browsers translate in place, and move words from one text to the next.
    if (isText(child) && node.nodeValue !== `${child.props}`) node.nodeValue = `${child.props}`;
    if (node === next) next = node.nextSibling;
    else element.insertBefore(node, next);
  }
}

/** A translation may wrap the node before which Preact inserts. The new node then goes last, until `restore`. */
function forgiveMovedSiblings(element: Node): void {
  for (const name of ['insertBefore', 'moveBefore'].filter((each) => each in element)) {
    const insert = Reflect.get(Element.prototype, name);
    Reflect.set(element, name, (node: Node, before: Node | null) =>
      insert.call(element, node, before?.parentNode === element ? before : null),
    );
  }
}

/** Returns whether anything in it has changed since the last render. */
function refresh(rendered: Rendered, node: Node): boolean {
  const children = childrenOf(rendered);
  const content = isText(rendered) ? [rendered.props] : children.map((child) => child.__e);
  // Only an element with text in it is translated, so no other needs the guard, and no prototype is changed.
  if (children.some(isText) && !Object.hasOwn(node, 'insertBefore')) forgiveMovedSiblings(node);
  const last = lastContent.get(node) ?? content;
  lastContent.set(node, content);
  const differs = content.length !== last.length || content.some((part, index) => part !== last[index]);
  const differsWithin = children.filter((child) => refresh(child, child.__e)).length > 0;
  // A sentence is translated as a whole, with any bold words and links in it.
  if (differs || (differsWithin && children.some(isText))) restore(node, children);
  return differs || differsWithin;
}

/** Call it once, when `root` has been rendered into. */
export function surviveTranslation(root: Element): void {
  const refreshAll = (): boolean => refresh((root as unknown as { __k: Rendered }).__k, root);
  refreshAll();
  const { diffed } = options;
  let queued = false;
  options.diffed = (vnode) => {
    diffed?.(vnode);
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      refreshAll();
    });
  };
}
