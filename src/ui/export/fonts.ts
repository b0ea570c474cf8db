/** Programs that ignore an embedded font take the first of these that is installed. */
export const FONT_FAMILY =
  "'Source Sans 3 Variable', 'Source Sans 3', 'Source Sans Pro', Calibri, Carlito, Arial, sans-serif";

/** CSS that embeds the parts of the app's typeface that the text needs, as far as they load. */
export async function embeddedFonts(text: string): Promise<string> {
  const codes = [...new Set(text)].map((letter) => letter.codePointAt(0)!);
  const faces = [...document.styleSheets]
    .flatMap(rulesOf)
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => covers(style.getPropertyValue('unicode-range'), codes));
  const rules = await Promise.all(faces.map((face) => embedded(face).catch(() => '')));
  return rules.join('\n');
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A browser extension's sheet cannot be read.
    return [];
  }
}

const covers = (ranges: string, codes: number[]): boolean =>
  [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].some(([, from, to = from]) =>
    codes.some((code) => code >= parseInt(from, 16) && code <= parseInt(to, 16)),
  );

async function embedded({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [, address] = /url\("?([^")]+)/.exec(cssText)!;
  if (address.startsWith('data:')) return cssText;
  const response = await fetch(new URL(address, parentStyleSheet?.href ?? location.href));
  if (!response.ok) return '';
  const bytes = new Uint8Array(await response.arrayBuffer());
  const encoded = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return cssText.replace(address, `data:font/woff2;base64,${encoded}`);
}
