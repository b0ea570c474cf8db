import { useEffect, useState } from 'react';
import { SAFE_LINK_LENGTH } from '../../formats/links/link.ts';
import type { Settings } from '../../formats/links/settings.ts';
import { fragmentFor } from '../../state/links.ts';
import { useSession } from '../../state/session.ts';
import { useSettings } from '../../state/settings.ts';
import { download } from '../common/download.ts';
import { LinkBox, linkTo } from './LinkBox.tsx';
import { QrCode } from './QrCode.tsx';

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

const attribute = (text: string) => text.replace(/[&"<>]/g, (x) => `&#${x.charCodeAt(0)};`);

const frameFor = (link: string, title: string) =>
  `<iframe src="${link.replaceAll('"', '%22')}" title="${attribute(title)}" width="100%" height="640" style="border: 1px solid #ccc"></iframe>`;

/** The problem and what is on view, as a link, a QR code or a frame. */
export function ShareView({ form }: { form: 'link' | 'qr' | 'embed' }) {
  const { problem, source, notes } = useSession();
  const links = { plain: useLink(false), embedded: useLink(true) };
  const link = form === 'embed' ? links.embedded : links.plain;
  if (link instanceof Error) return <p className="callout alert">{link.message}</p>;
  if (!link) return null;

  const count = Object.keys(notes).length;
  const title = problem?.title || 'Deferred Consumption';
  const andNotes = count > 0 ? `, and your ${count === 1 ? 'note' : `${count} notes`}` : '';
  const about = {
    link: `It holds the whole problem, this step and this view${andNotes}. Nothing is uploaded. `,
    qr: '',
    embed:
      'Paste it into a course page. It shows this view with the editor hidden. A page that sandboxes the frame must give it allow-scripts; saving work and files needs allow-same-origin and allow-downloads too. ',
  };
  return (
    <>
      {link.length > SAFE_LINK_LENGTH && (
        <div className="callout row">
          <p>
            The link has {link.length.toLocaleString('en-US')} characters. Past 2,000, mail and chat
            programs may cut it. A file is safer{count > 0 && ', though it holds no notes'}.
          </p>
          <button type="button" onClick={() => download(title, 'txt', source)}>
            Save as a file
          </button>
        </div>
      )}
      {link.length <= LONGEST_SHOWN && (
        <>
          {form === 'link' && <LinkBox label="Link" text={link} />}
          {form === 'qr' && <QrCode text={link} />}
          {form === 'embed' && (
            <LinkBox label="Embed code" text={frameFor(link, title)} copy="Copy code" />
          )}
          <p className="muted">
            {about[form]}The link holds everyone’s rankings: whoever has it can read every name and
            list.
          </p>
        </>
      )}
    </>
  );
}
