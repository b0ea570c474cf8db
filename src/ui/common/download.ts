const TYPES: Record<string, string> = {
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
  md: 'text/markdown',
  svg: 'image/svg+xml',
  tex: 'text/x-tex',
};

/** Without a type, Safari guesses one, and may add its own ending to the name. */
const blobOf = (content: string | Blob, extension: string) =>
  typeof content === 'string'
    ? new Blob([content], { type: `${TYPES[extension] ?? 'text/plain'};charset=utf-8` })
    : content;

/** Saves a file through the browser. The name is reduced to what any file system takes. */
export function download(name: string, extension: string, content: string | Blob): void {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  const link = document.createElement('a');
  link.download = `${stem.toLowerCase().slice(0, 80) || 'problem'}.${extension}`;
  link.href = URL.createObjectURL(blobOf(content, extension));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
