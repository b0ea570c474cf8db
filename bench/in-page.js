/* global document, requestAnimationFrame, MessageChannel, performance, PerformanceObserver, window */

/** Runs in the page before the app does, and gives it the means to time itself. */
export function instrument() {
  const afterPaint = (then) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = then;
    port2.postMessage(null);
  };

  window.longTasks = [];
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map((x) => x.duration)),
  ).observe({ type: 'longtask' });

  // From the start of the navigation until a frame with a bar in it has been painted.
  window.firstBars = new Promise((resolve) => {
    requestAnimationFrame(function frame() {
      if (!document.querySelector('svg [data-agent][data-object]')) requestAnimationFrame(frame);
      else afterPaint(() => resolve(performance.now()));
    });
  });

  // Acts at the start of a frame, and counts the frames until one is painted with a change.
  window.untilPainted = (selector, act) =>
    new Promise((resolve) => {
      const read = () => document.querySelector(selector).textContent;
      const before = read();
      let [frames, start] = [0, 0];
      requestAnimationFrame(async function frame() {
        if (frames++ === 0) {
          start = performance.now();
          await act();
        }
        if (read() === before) requestAnimationFrame(frame);
        else afterPaint(() => resolve({ frames, time: performance.now() - start }));
      });
    });
}
