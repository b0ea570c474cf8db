import { type ReactNode, useEffect, useState } from 'react';

/** While `isOn`, shows new children one frame after everything else has been painted. */
export function Late({ isOn, children }: { isOn: boolean; children: ReactNode }) {
  const [shown, show] = useState(children);
  useEffect(() => {
    const frame = requestAnimationFrame(() => isOn && show(children));
    return () => cancelAnimationFrame(frame);
  }, [isOn, children]);
  return isOn ? shown : children;
}
