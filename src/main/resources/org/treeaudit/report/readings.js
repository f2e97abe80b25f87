// One reading of a difference, as a line of words: the phrase at issue is marked, the word that it hangs from is underlined,
// and what only this reading has is boxed and labelled. A TextTree alone would hide a tag, a function or a flat phrase.
'use strict';

// biome-ignore lint/correctness/noUnusedVariables: the scripts that follow use it.
const readings = (() => {
  const CONTEXT = 3;
  const INSIDE = 2;
  const SHORTEST_GAP = 3;
  const MOST_BOXES = 24;
  const LONGEST_OPEN_FRAGMENT = 120;

  // The positions between words at which something starts or ends.
  function edges({ side, focus }) {
    const nodes = treeViews.flatten(side.tree);
    const named = [...focus.nodes.slice(0, MOST_BOXES), ...focus.hosts].flatMap((serial) => [nodes[serial].start, nodes[serial].end]);
    return [...focus.span, ...named];
  }

  // Whether a word is shown. A gap of a word or two is not worth its ellipsis.
  function nearTo(places, words) {
    const [first, last] = [Math.min(...places), Math.max(...places)];
    const near = (at) => (at >= first - CONTEXT && at < first) || (at >= last && at < last + CONTEXT) || places.some((edge) => at >= edge - INSIDE && at < edge + INSIDE);
    const shown = Array.from({ length: words }, (_, at) => near(at));
    return (at) => {
      const next = shown.indexOf(true, at);
      return (next < 0 ? words : next) - shown.lastIndexOf(true, at) - 1 < SHORTEST_GAP;
    };
  }

  const label = (text) => element('bdi', { class: 'label' }, text);

  // Where the side starts another tree, if the sides do not all have as many. Punctuation that hangs from the root is none.
  function breaks(side, all) {
    const trees = (one) => treeViews.flatten(one.tree)[0].children.filter((top) => !top.isLeaf || /[\p{L}\p{N}]/u.test(top.raw[1]));
    return all.every((other) => trees(other.side).length === trees(side).length) ? [] : trees(side).slice(1).map((node) => node.start);
  }

  // The words of a tree with gaps stay in their order, so a phrase gets a box for each of its parts.
  function lineWithGaps({ side, focus }, nodes, isShown) {
    const boxed = focus.nodes.slice(0, MOST_BOXES).toSorted((a, b) => a - b).map((serial) => nodes[serial]);
    const open = [{ box: element('span', { class: 'line', dir: side.direction }) }];
    const begun = new Set();
    let written = true;
    for (const leaf of treeViews.inSentenceOrder(nodes, side.order)) {
      const around = boxed.filter((node) => node.start <= leaf.start && leaf.start < node.end);
      while (open.length > 1 && !open.slice(1).every(({ node }, depth) => around[depth] === node)) open.pop();
      const shown = isShown(leaf.start);
      if (written || shown) open.at(-1).box.append(' ');
      for (const node of around.slice(open.length - 1)) {
        const box = element('span', { class: 'own', dir: side.direction }, label(begun.has(node) ? `⋯${node.label}` : node.label));
        open.at(-1).box.append(box);
        open.push({ box, node });
        begun.add(node);
        written = true;
      }
      if (written || shown) open.at(-1).box.append(treeViews.word(shown ? leaf.raw[1] : '…', treeViews.isIn(focus, leaf.start), treeViews.isHost(nodes, focus, leaf.start)));
      written = shown;
    }
    return open[0].box;
  }

  function line({ side, focus }, places, lemmas, starts) {
    const nodes = treeViews.flatten(side.tree);
    const isShown = nearTo(places, nodes[0].end);
    if (side.order) return lineWithGaps({ side, focus }, nodes, isShown);
    const boxed = new Set(focus.nodes.slice(0, MOST_BOXES).map((serial) => nodes[serial]));
    const open = [{ box: element('span', { class: 'line', dir: side.direction }) }];
    const add = (...parts) => open.at(-1).box.append(...parts);
    const isMarked = (at) => treeViews.isIn(focus, at);
    for (const node of nodes) {
      if (node.depth === 1 && starts.includes(node.start)) add(label('‖ new tree'));
      if (boxed.has(node)) {
        const name = node.isLeaf && lemmas ? `${node.label} · ${node.raw[2] ?? 'no lemma'}` : node.label;
        const box = element('span', { class: 'own', dir: side.direction }, label(name || 'bracket'));
        add(box);
        open.push({ box, end: node.end });
      }
      if (!node.isLeaf) continue;
      const at = node.start;
      const isWritten = isShown(at) || at === 0 || isShown(at - 1);
      if (isWritten) add(treeViews.word(isShown(at) ? node.raw[1] : '…', isMarked(at), treeViews.isHost(nodes, focus, at)));
      while (open.at(-1).end === node.end) open.pop();
      if (isWritten) add(treeViews.word(' ', isMarked(at) && isMarked(at + 1), false));
    }
    return open[0].box;
  }

  // The lines of readings that are shown together. Those of one sentence leave out the same words, so that they can be compared.
  function lines(all) {
    const words = all.map(({ side }) => treeViews.words(side).join(' '));
    const starts = all.map(({ side }) => breaks(side, all));
    const places = all.map((_, own) => [...starts.flat(), ...all.filter((_, other) => words[other] === words[own]).flatMap(edges)]);
    const made = (lemmas) => all.map((one, index) => line(one, places[index], lemmas, starts[index]));
    const plain = made(false);
    const boxes = plain.map((each) => [...each.querySelectorAll('.own')].map((box) => box.textContent).join('\n'));
    const hasLemma = ({ side, focus }) => {
      const nodes = treeViews.flatten(side.tree);
      return focus.nodes.some((serial) => nodes[serial].isLeaf && nodes[serial].raw[2]);
    };
    return new Set(boxes).size < all.length && all.some(hasLemma) ? made(true) : plain;
  }

  function fragments(focus) {
    const rows = [['Brackets', focus.brackets], ['Derivation', focus.derivation]].filter(([, text]) => text);
    const list = element('dl', {}, rows.flatMap(([name, text]) => [element('dt', {}, name), element('dd', {}, element('code', {}, formula(text)))]));
    const isLong = rows.some(([, text]) => text.length > LONGEST_OPEN_FRAGMENT);
    return element('div', { class: 'fragments' }, isLong ? element('details', {}, element('summary', {}, 'As brackets and as a derivation'), list) : list);
  }

  return { lines, fragments };
})();
