import { useState } from 'react';
import { useSession } from '../../state/session.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Tabs } from '../common/Tabs.tsx';
import { SetHomework } from './SetHomework.tsx';
import { ShareView } from './ShareView.tsx';

const FORMS = [
  ['link', 'Link'],
  ['qr', 'QR code'],
  ['embed', 'Embed'],
  ['homework', 'Homework'],
] as const;

export default function ShareDialog() {
  const [form, setForm] = useState<(typeof FORMS)[number][0]>('link');
  const { problem, reading } = useSession();
  return (
    <Dialog title="Share">
      <div className="row">
        <Tabs label="How to share" value={form} onChange={setForm} options={FORMS} />
      </div>
      {reading.error && (
        <p className="callout">The text has an error, so this shares the last good problem.</p>
      )}
      <Reach />
      {form !== 'homework' ? (
        <ShareView form={form} />
      ) : (
        problem && <SetHomework problem={problem} />
      )}
    </Dialog>
  );
}

/** Says so when the link cannot work for anybody else. */
function Reach() {
  const isFile = location.protocol === 'file:';
  if (!isFile && !/^(localhost|127\.|\[::1\])/.test(location.host)) return null;
  return (
    <p className="callout small">
      {isFile
        ? 'This link points to a local file, so it opens only where that file is at the same path.'
        : 'This link points to your own computer, so others cannot open it.'}{' '}
      The part from # onward works after the address of any copy of Deferred Consumption.
    </p>
  );
}
