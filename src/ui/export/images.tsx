import type { Box } from '../../figure/canvas.ts';
import { layOut } from '../../figure/layout.ts';
import type { ThemeInk } from '../../figure/marks.ts';
import { type Picture, pictureOf } from '../../figure/picture.ts';
import { printTikz } from '../../figure/tikz.ts';
import { checkExport } from '../../formats/export/limit.ts';
import { Marks, Patterns } from '../bars/Marks.tsx';
import type { Exhibit } from '../common/exhibits.ts';
import theme from '../styles/theme.css?raw';
import type { Choices } from './choices.ts';
import { detached } from './detached.ts';
import { FONT_FAMILY, embeddedFonts } from './fonts.ts';

export type PictureExhibit = Exclude<Exhibit, { kind: 'matrix' }>;

/** The light theme, as plain values. */
const COLOURS = Object.fromEntries(
  [...theme.matchAll(/--([\w-]+): (?:light-dark\()?(#\w{6})/g)].map(([, name, hex]) => [name, hex]),
) as Record<ThemeInk, string>;

/** Fixed sizes, so that a file does not depend on the window. TikZ fits the line of an article. */
const SLIDE = { width: 848, height: 420, em: 16 };
const ARTICLE = { width: 608, height: 300, em: 16 };

const PNG_WIDTH = 2592;
/** Safari makes no canvas with many more pixels than this. */
const MOST_PIXELS = 16_000_000;

function pictureFor(exhibit: PictureExhibit, box: Box): Picture {
  if (exhibit.kind === 'drawing') return exhibit.draw(box);
  const figure = layOut(exhibit.problem, exhibit.scene, { ...exhibit.options, ...box });
  const advice = 'Try the other view of the bars, or export the matrix.';
  checkExport('pictureHeight', figure.height, advice);
  return pictureOf(figure);
}

async function printSvg({ width, height, marks }: Picture, title: string): Promise<string> {
  const svg = detached(
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      fontFamily={FONT_FAMILY}
      xmlSpace="preserve"
    >
      <title>{title}</title>
      <Patterns />
      <rect width={width} height={height} fill={COLOURS.paper} />
      <Marks marks={marks} />
    </svg>,
  );
  for (const element of svg.querySelectorAll('*')) {
    for (const attribute of element.attributes) attribute.value = portable(attribute);
  }
  const style = document.createElementNS(svg.namespaceURI, 'style');
  style.textContent = await embeddedFonts(svg.textContent);
  svg.querySelector('defs')!.append(style);
  // XML has no way to write most control characters.
  const text = new XMLSerializer()
    .serializeToString(svg)
    .replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, ' ');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

/** Drawing programs know neither CSS variables nor weights between the hundreds. */
function portable({ name, value }: Attr): string {
  if (name === 'fill' || name === 'stroke') {
    return value.replace(/var\(--(.+)\)/, (_, ink: ThemeInk) => COLOURS[ink]);
  }
  if (name === 'font-weight') return String(100 * Math.round(Number(value) / 100));
  return name === 'aria-label' ? value : value.replace(/(\.\d\d)\d+/g, '$1');
}

async function toPng(address: string, { width, height }: Picture): Promise<Blob> {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const scale = Math.min(PNG_WIDTH / width, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.round(scale * width), Math.round(scale * height));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

interface Order {
  exhibit: PictureExhibit;
  format: Choices['picture'];
  isWhole: boolean;
}

/** The file's content and, unless it is TikZ, the address of an image of it. */
export async function makeImage({ exhibit, format, isWhole }: Order) {
  if (format === 'tikz') {
    return { content: printTikz(pictureFor(exhibit, ARTICLE), COLOURS, isWhole) };
  }
  const picture = pictureFor(exhibit, SLIDE);
  const svg = await printSvg(picture, exhibit.title);
  const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return { content: format === 'png' ? await toPng(address, picture) : svg, address };
}
