const SHOW_ALL = -1;

/** The part of a TreeWalker that Lit uses: `nextNode`, and a `currentNode` that can be set. */
export function createTreeWalker(root: Node, whatToShow = SHOW_ALL): TreeWalker {
  const following = (start: Node): Node | null => {
    if (start.firstChild) return start.firstChild;
    for (let node: Node | null = start; node && node !== root; node = node.parentNode) {
      if (node.nextSibling) return node.nextSibling;
    }
    return null;
  };
  const walker = {
    currentNode: root,
    nextNode(): Node | null {
      let node = following(walker.currentNode);
      while (node && !(whatToShow & (1 << (node.nodeType - 1)))) node = following(node);
      if (node) walker.currentNode = node;
      return node;
    },
  };
  return walker as TreeWalker;
}
