import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { BASE_PATH } from '@quipt/page-protocol/internal';

/** Not `localhost`: that may lead to ::1, where another program can have the same port. */
const LOOPBACK = '127.0.0.1';
const COOKIE = 'quipt-key';

export interface Reply {
  type: string;
  body: string | Buffer;
}

/** Answers one page's requests. `body` is that of a POST. Nothing means not found. */
export type Site = (path: string, body?: string) => Promise<Reply | undefined> | Reply | undefined;

/** What lets one page in. */
export interface Admission {
  origin: string;
  /** Scripts cannot read it, and it goes with no request that a test makes to a server of its own. */
  cookie: { name: string; value: string; domain: string; path: string } & typeof HIDDEN;
  revoke(): void;
}

const HIDDEN = { httpOnly: true, sameSite: 'Strict' } as const;

/** Listens on loopback, and answers only those that it has admitted. */
export class Server {
  readonly #sites = new Map<string, Site>();
  readonly #http = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    this.#serve(request, response).catch(() => response.destroy());
  });

  static async start(): Promise<Server> {
    const server = new Server();
    await once(server.#http.listen(0, LOOPBACK), 'listening');
    return server;
  }

  get address(): AddressInfo {
    return this.#http.address() as AddressInfo;
  }

  admit(site: Site): Admission {
    const key = randomUUID();
    this.#sites.set(key, site);
    return {
      origin: `http://${this.#host}`,
      cookie: { name: COOKIE, value: key, domain: LOOPBACK, path: BASE_PATH, ...HIDDEN },
      revoke: () => void this.#sites.delete(key),
    };
  }

  close(): void {
    this.#http.close().closeAllConnections();
  }

  get #host(): string {
    return `${LOOPBACK}:${this.address.port}`;
  }

  /** Cookies ignore ports, so a page that another local server has served would bring ours too. */
  #siteOf({ headers }: IncomingMessage): Site | undefined {
    const { cookie = '', host, origin = `http://${host}` } = headers;
    const sender = headers['sec-fetch-site'] ?? 'none';
    if (host !== this.#host || origin !== `http://${host}`) return undefined;
    if (sender !== 'same-origin' && sender !== 'none') return undefined;
    return this.#sites.get(new RegExp(`(?:^|; )${COOKIE}=([^;]*)`).exec(cookie)?.[1] ?? '');
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path = ''] = (request.url ?? '').split('?');
    if (!path.startsWith(BASE_PATH)) return void response.writeHead(404).end();
    const site = this.#siteOf(request);
    if (!site) return void response.writeHead(403).end();
    const reply = await site(path, request.method === 'POST' ? await text(request) : undefined);
    if (!reply) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': reply.type, 'Cache-Control': 'no-store' });
    response.end(reply.body);
  }
}
