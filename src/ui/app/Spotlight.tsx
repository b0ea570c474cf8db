import { useEffect } from 'react';
import { type Subject, useSpotlight } from '../../state/spotlight.ts';

function point({ target }: Event) {
  const element = (target as Element).closest?.<HTMLElement>('[data-agent], [data-object]');
  const index = (text?: string) => (text === undefined ? undefined : Number(text));
  const [agent, object] = [index(element?.dataset.agent), index(element?.dataset.object)];
  const { pointed } = useSpotlight.getState();
  if (pointed?.agent === agent && pointed?.object === object) return;
  useSpotlight.setState({ pointed: element ? { agent, object } : null });
}

/** A pair lights its own bar and cell, and the agent and the object, but not their other pairs. */
function selector({ agent, object }: Subject): string {
  const [her, it] = [`[data-agent="${agent}"]`, `[data-object="${object}"]`];
  if (agent === undefined) return it;
  if (object === undefined) return her;
  return `${her}${it}, ${her}:not([data-object]), ${it}:not([data-agent])`;
}

/** Lights up an agent or object in every panel with one style rule, so no panel renders again. */
export function Spotlight() {
  const subject = useSpotlight(({ pointed, pinned }) => pointed ?? pinned);
  useEffect(() => {
    addEventListener('pointerover', point);
    addEventListener('focusin', point);
    return () => {
      removeEventListener('pointerover', point);
      removeEventListener('focusin', point);
    };
  }, []);
  return subject && <style>{`.app :is(${selector(subject)}) { --lit: 1; --if-lit: ; }`}</style>;
}
