import type { ServerOptions } from '@batonkit/transport-ws/server';

export default { authenticate: ({ token }) => token === 'let-me-in' && { account: 'ada' } } satisfies ServerOptions;
