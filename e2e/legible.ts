import { expect } from '@playwright/test';

/**
 * What is wrong with the text under `within`, by the browser's own measure: each piece that is out
 * of sight, clipped, shortened, covered, overlapping or too small. With `scrolls`, text may lie
 * further down the page or down a box that scrolls, but never off to the side.
 */
export async function textFaults(page, { within = 'body', scrolls = false } = {}) {
  await page.evaluate(async () => {
    await document.fonts.ready;
    // Until the layout has answered the last change of size.
    for (let before, still = 0; still < 2;) {
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      const now = document.body.innerHTML;
      [before, still] = [now, now === before ? still + 1 : 0];
    }
  });
  return page.evaluate(findFaults, { within, scrolls });
}

export async function expectLegible(page, options) {
  await expect.poll(() => textFaults(page, options)).toEqual([]);
}

function findFaults({ within, scrolls }) {
  const [LEAST_WORDS, LEAST_FIGURES, SLACK] = [14, 11, 1.5];
  const lineage = (x) => (x ? [x, ...lineage(x.parentElement)] : []);
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) &&
    !element.closest('title, style, select, textarea') &&
    lineage(element).every((x) => getComputedStyle(x).clipPath !== 'inset(50%)');
  const sizeOf = (element) =>
    parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.()?.a ?? 1);

  const root = document.querySelector(within);
  const pieces = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const [node, element] = [walker.currentNode, walker.currentNode.parentElement];
    if (!node.data.trim() || !isShown(element) || sizeOf(element) === 0) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const rect of range.getClientRects()) {
      // A line's box is far taller than its letters.
      const [middle, half] = [(rect.top + rect.bottom) / 2, 0.42 * sizeOf(element)];
      const box = { left: rect.left, right: rect.right, top: middle - half, bottom: middle + half };
      if (rect.width > 0) pieces.push({ text: node.data.trim(), element, box });
    }
  }
  // A matrix that is listed by agent sets its objects' names by a style rule.
  for (const element of root.querySelectorAll('.listed td[data-name]')) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const box = { left, right, top, bottom };
    if (isShown(element) && sizeOf(element) > 0)
      pieces.push({ text: element.dataset.name, element, box, isCell: true });
  }

  const faults = new Set();
  const inSight = pieces.filter(({ text, element, box }) => {
    const size = sizeOf(element);
    if (size < (/\p{L}/u.test(text) ? LEAST_WORDS : LEAST_FIGURES) - 0.05)
      faults.add(`"${text}" is set in ${size.toFixed(1)} px`);
    if (/\S…/.test(text) && element.closest('svg')) faults.add(`"${text}" is shortened`);
    for (const frame of lineage(element)) {
      const { overflowX, overflowY, contain, display } = getComputedStyle(frame);
      const isPage = frame === document.documentElement;
      const clips = overflowX !== 'visible' || /paint|strict/.test(contain);
      if (!isPage && (!clips || display === 'inline')) continue;
      const edge = isPage
        ? { left: 0, top: 0, right: frame.clientWidth, bottom: innerHeight }
        : frame.getBoundingClientRect();
      const isAside = box.left < edge.left - SLACK || box.right > edge.right + SLACK;
      const isBeyond = box.top < edge.top - SLACK || box.bottom > edge.bottom + SLACK;
      if (!isAside && !isBeyond) continue;
      if (isAside || !scrolls || !(isPage || /auto|scroll/.test(overflowY)))
        faults.add(`"${text}" is cut off by ${frame.getAttribute('class') || frame.localName}`);
      return false;
    }
    const top = document.elementFromPoint((box.left + box.right) / 2, (box.top + box.bottom) / 2);
    const covers = lineage(top).filter((x) => !x.contains(element) && !element.contains(x));
    const cover = covers.find((x) => /^rgb\(/.test(getComputedStyle(x).backgroundColor));
    if (cover && !scrolls) faults.add(`"${text}" is covered by ${cover.getAttribute('class')}`);
    return !cover;
  });

  inSight.forEach((x, index) => {
    for (const y of inSight.slice(0, index)) {
      const [a, b] = [x.box, y.box];
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > SLACK && down > SLACK && !(x.isCell && x.element.contains(y.element)))
        faults.add(`"${x.text}" overlaps "${y.text}"`);
    }
  });
  if (!scrolls) {
    for (const box of root.querySelectorAll('[data-above], [data-below]'))
      faults.add(`${box.className} scrolls`);
  }
  return [...faults];
}
