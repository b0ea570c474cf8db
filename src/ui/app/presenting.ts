import { changeSettings } from '../../state/settings.ts';

export function startPresenting(): void {
  changeSettings({ present: '1' });
  // Where full screen is refused, as on some phones, the large layout fills the window instead.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  changeSettings({ present: null });
  if (document.fullscreenElement) void document.exitFullscreen();
}
