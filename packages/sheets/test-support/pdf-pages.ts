import { getDocumentProxy } from 'unpdf';

// PDF.js looks for this as it loads, and Node 20 has it under no name.
globalThis.Iterator ??= { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) };

/** Each page's size in points, its pieces of text with their places, and that text as one line. */
export async function pdfPages(bytes) {
  const document = await getDocumentProxy(bytes);
  return Promise.all(
    Array.from({ length: document.numPages }, async (_, index) => {
      const page = await document.getPage(index + 1);
      const { items } = await page.getTextContent();
      const text = items.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join('');
      return { size: page.view.slice(2).map(Math.round), items, text };
    }),
  );
}
