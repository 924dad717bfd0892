import { request, type OutgoingHttpHeaders } from 'node:http';
import { Server, type Admission } from '../src/server/server';

let server: Server;
let admitted: Admission;

beforeAll(async () => {
  server = await Server.start();
  admitted = server.admit((path) => ({ type: 'text/plain', body: path }));
});
afterAll(() => server.close());

const keyOf = ({ cookie }: Admission) => ({ cookie: `${cookie.name}=${cookie.value}` });

function statusOf(
  headers: OutgoingHttpHeaders,
  path = '/__quipt__/a',
): Promise<number | undefined> {
  const { address: host, port } = server.address;
  return new Promise((resolve, reject) => {
    request({ host, port, path, headers, agent: false }, (reply) =>
      resolve(reply.resume().statusCode),
    )
      .on('error', reject)
      .end();
  });
}

test('it listens on loopback only', () => {
  expect(server.address.address).toBe('127.0.0.1');
});

test('it answers a page that it has admitted, below its own path', async () => {
  const headers = { ...keyOf(admitted), origin: admitted.origin, 'sec-fetch-site': 'same-origin' };
  expect(await statusOf(headers)).toBe(200);
  expect(await statusOf(headers, '/package.json')).toBe(404);
});

test.each([
  ['no key', { cookie: '' }],
  ['a wrong key', { cookie: 'quipt-key=guess' }],
  ['another name for the address', { host: 'rebound.example' }],
  ['another origin', { origin: 'http://127.0.0.1:1' }],
  ['a page of another local server', { 'sec-fetch-site': 'same-site' }],
])('it refuses a request with %s', async (_, headers) => {
  expect(await statusOf({ ...keyOf(admitted), ...headers })).toBe(403);
});

test("a closed tab's key is void", async () => {
  const closed = server.admit(() => ({ type: 'text/plain', body: '' }));
  closed.revoke();
  expect(await statusOf(keyOf(closed))).toBe(403);
});
