import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import sirv from 'sirv';
import { InputError } from '../src/core/errors';

/** Serves a folder to this machine alone; over HTTPS if it is given a certificate. */
export async function serve(folder: string, port: number, certificate?: ServerOptions): Promise<Server> {
  const files: RequestListener = sirv(folder, {
    etag: true,
    setHeaders: (response) => {
      response.setHeader('Cache-Control', 'no-cache');
      // Excel on the web fetches functions.json from its own origin.
      response.setHeader('Access-Control-Allow-Origin', '*');
    },
  });
  const server = certificate ? createSecureServer(certificate, files) : createServer(files);
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    throw new InputError(
      `Port ${port} is in use, perhaps by another \`npm start\`. Stop that program first.`,
    );
  });
  return server;
}
