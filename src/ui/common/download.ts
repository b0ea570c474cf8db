/** Saves a file through the browser. The name is reduced to what any file system takes. */
export function download(name: string, extension: string, content: string | Blob): void {
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  const link = document.createElement('a');
  link.download = `${stem.toLowerCase().slice(0, 80) || 'problem'}.${extension}`;
  link.href = URL.createObjectURL(new Blob([content]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
