import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offline } from './build/offline.ts';
import { singleFile } from './build/single-file.ts';

export default defineConfig(({ mode }) => ({
  // Relative addresses let the site live under any path.
  base: './',
  plugins: [react(), mode === 'single' ? singleFile('deferred-consumption.html') : offline()],
  build: {
    license: mode !== 'single' && { fileName: 'licenses.txt' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
  },
  // The dev server does not look inside workers, and would reload the page on finding these.
  optimizeDeps: { entries: ['index.html', 'src/worker/*.worker.ts'] },
}));
