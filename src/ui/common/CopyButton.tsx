import { useState } from 'react';
import { Icon } from './Icon.tsx';

interface Props {
  text: string;
  label?: string;
  primary?: boolean;
}

/** Put the text in sight too: a browser may refuse the clipboard. */
export function CopyButton({ text, label = 'Copy', primary }: Props) {
  const [result, setResult] = useState<{ text: string; copied: boolean }>();
  const copied = result?.text === text ? result.copied : null;

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setResult({ text, copied: true });
    } catch {
      setResult({ text, copied: false });
    }
  }

  return (
    <>
      <button type="button" className={primary ? 'primary' : undefined} onClick={copy}>
        <Icon name={copied ? 'check' : 'copy'} />
        {label}
      </button>
      <span role="status" className={copied === false ? 'callout alert small' : 'visually-hidden'}>
        {copied && 'Copied.'}
        {copied === false && 'The browser refused the clipboard. Select the text and copy it.'}
      </span>
    </>
  );
}
