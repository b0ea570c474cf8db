import { useEffect, useState } from 'react';
import { SAFE_LINK_LENGTH } from '../../formats/links/link.ts';
import type { Settings } from '../../formats/links/settings.ts';
import { fragmentFor } from '../../state/links.ts';
import { useSession } from '../../state/session.ts';
import { useSettings } from '../../state/settings.ts';
import { Dialog } from '../common/Dialog.tsx';
import { download } from '../common/download.ts';
import { Tabs } from '../common/Tabs.tsx';
import { LinkBox, linkTo } from './LinkBox.tsx';
import { QrCode } from './QrCode.tsx';
import { SetHomework } from './SetHomework.tsx';

/** A link longer than this is only offered as a file: a text box would choke on it. */
const LONGEST_SHOWN = 100_000;

function useLink(embed: boolean): string | Error | undefined {
  const [link, setLink] = useState<string | Error>();
  useEffect(() => {
    const settings: Settings = { ...useSettings.getState(), ...(embed && { embed: '1' }) };
    delete settings.present;
    fragmentFor(settings).then((fragment) => setLink(linkTo(fragment)), setLink);
  }, [embed]);
  return link;
}

const HOLDS_RANKINGS = 'It holds everyone’s rankings: whoever has it can read every name and list.';

const attribute = (text: string) => text.replace(/[&"<>]/g, (x) => `&#${x.charCodeAt(0)};`);

export default function ShareDialog() {
  const [form, setForm] = useState<'link' | 'qr' | 'embed' | 'homework'>('link');
  const { problem, source, notes, reading } = useSession();
  const [link, embedLink] = [useLink(false), useLink(true)];
  const noteCount = Object.keys(notes).length;
  const title = problem?.title || 'Deferred Consumption';

  function body(address: string, embedAddress: string) {
    if (form === 'qr') {
      return (
        <>
          <QrCode text={address} />
          <p className="muted">{HOLDS_RANKINGS}</p>
        </>
      );
    }
    const frame = `<iframe src="${embedAddress.replaceAll('"', '%22')}" title="${attribute(title)}" width="100%" height="640" style="border: 1px solid #ccc"></iframe>`;
    const [label, text] = form === 'link' ? ['Link', address] : ['Embed code', frame];
    return (
      <>
        <LinkBox label={label} text={text} copy={form === 'link' ? 'Copy link' : 'Copy code'} />
        <p className="muted">
          {form === 'link'
            ? `It holds the whole problem, this step and this view${noteCount ? `, and your ${noteCount === 1 ? 'note' : `${noteCount} notes`}` : ''}. Nothing is uploaded.`
            : 'Paste it into a course page. It shows this view with the editor hidden. A page that sandboxes the frame must give it allow-scripts; saving work and files needs allow-same-origin and allow-downloads too.'}{' '}
          {HOLDS_RANKINGS}
        </p>
      </>
    );
  }

  return (
    <Dialog title="Share">
      <div className="row">
        <Tabs
          label="How to share"
          value={form}
          onChange={setForm}
          options={[
            ['link', 'Link'],
            ['qr', 'QR code'],
            ['embed', 'Embed'],
            ['homework', 'Homework'],
          ]}
        />
      </div>
      {reading.error && (
        <p className="callout">The text has an error, so this shares the last good problem.</p>
      )}
      <Reach />
      {form === 'homework' ? (
        problem && <SetHomework problem={problem} />
      ) : (
        <>
          {link instanceof Error && <p className="callout alert">{link.message}</p>}
          {typeof link === 'string' && link.length > SAFE_LINK_LENGTH && (
            <div className="callout row">
              <p>
                The link has {link.length.toLocaleString('en-US')} characters. Past 2,000, mail and
                chat programs may cut it. A file is safer
                {noteCount > 0 && ', though it holds no notes'}.
              </p>
              <button type="button" onClick={() => download(title, 'txt', source)}>
                Save as a file
              </button>
            </div>
          )}
          {typeof link === 'string' &&
            typeof embedLink === 'string' &&
            link.length <= LONGEST_SHOWN &&
            body(link, embedLink)}
        </>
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
