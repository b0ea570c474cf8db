import { encode } from 'uqr';

/** The most bytes that any QR code holds. */
const CAPACITY = 2900;
/** Past this a code is too fine to scan from across a room. */
const EASY = 600;

export function QrCode({ text }: { text: string }) {
  if (text.length > CAPACITY)
    return <p className="callout">This link is too long for a QR code.</p>;
  const { size, data } = encode(text, { ecc: 'L', border: 4 });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <>
      <svg
        className="qr-code"
        viewBox={`0 0 ${size} ${size}`}
        role="img"
        aria-label="QR code of the link"
        shapeRendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={path.join('')} fill="#000" />
      </svg>
      {text.length > EASY && (
        <p className="muted small">
          This code is dense. Phones will need to be close to the screen.
        </p>
      )}
    </>
  );
}
