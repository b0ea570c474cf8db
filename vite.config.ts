import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licenses } from './build/licenses.ts';
import { offline } from './build/offline.ts';
import { singleFile } from './build/single-file.ts';

const { gather, write } = licenses();

export default defineConfig(({ mode }) => ({
  // Relative addresses let the site live under any path.
  base: './',
  plugins: [
    react(),
    gather(),
    write(),
    mode === 'single' ? singleFile('deferred-consumption.html') : offline(),
  ],
  worker: { plugins: () => [gather()] },
  build: {
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
  },
  // The dev server does not look inside workers, and would reload the page on finding these.
  optimizeDeps: { entries: ['index.html', 'src/worker/*.worker.ts'] },
}));
