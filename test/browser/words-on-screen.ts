/** Every word that can be seen, from the header to the buttons, and on the stage. */
export function wordsOnScreen() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const within = (object) => (object.visible ? [object, ...(object.list ?? []).flatMap(within)] : []);
  const [scene] = document.querySelector('canvas').game.scene.getScenes(true);
  const texts = scene.children.list.flatMap(within).flatMap(({ text }) => text ?? []);
  while (walker.nextNode()) {
    const { parentElement, data } = walker.currentNode;
    if (parentElement.checkVisibility() && parentElement.offsetWidth > 1 && !parentElement.closest('.unseen'))
      texts.push(data);
  }
  return texts.join(' ').match(/\S*[\p{L}\d]\S*/gu);
}
