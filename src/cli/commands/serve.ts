import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { defineCommand } from '../command.ts';
import { wholeNumber } from '../flags.ts';
import { serveSite } from '../serve.ts';

const SITE = new URL('../../../dist', import.meta.url);
const USUAL_PORT = 4173;

export const serve = defineCommand({
  usage: [['[--port N]', 'serve the app on 127.0.0.1 and print its address']],
  flags: { port: { type: 'string' } },
  help: [],
  async run(_, flags) {
    const wanted = wholeNumber('port', flags.port, 65535) ?? USUAL_PORT;
    const server = await serveSite(fileURLToPath(SITE), wanted);
    const { address, port } = server.address() as AddressInfo;
    return `Deferred Consumption is at http://${address}:${port}/\nPress Ctrl+C to stop.`;
  },
});
