import { create } from 'zustand';

/** Things that went wrong in the background and must not go unseen, by topic. */
export const useNotices = create<Record<string, string | null>>(() => ({}));

export function setNotice(topic: string, message: string | null): void {
  if ((useNotices.getState()[topic] ?? null) !== message) useNotices.setState({ [topic]: message });
}
