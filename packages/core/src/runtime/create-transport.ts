import { isObject } from '../base/collections.ts';
import { BatonError } from '../base/errors.ts';
import { CombinedTransport } from '../link/combined-transport.ts';
import type { Transport, TransportConfig, TransportProvider } from '../transport/transport.ts';

function createOne(config: TransportConfig, providers: readonly TransportProvider[]): Transport {
  const known = `Known types: ${providers.map(({ type }) => type).join(', ') || 'none, as no provider was given'}.`;
  if (!isObject(config) || typeof config.type !== 'string') {
    throw new BatonError('invalid-config', `A transport config is an object with a "type" and a "roomId". ${known}`);
  }
  const type = config.type.trim().toLowerCase();
  const provider = providers.find((provider) => provider.type.toLowerCase() === type);
  if (!provider)
    throw new BatonError('unknown-transport', `No transport has the type ${JSON.stringify(config.type)}. ${known}`);
  return provider.create({ ...config, type: provider.type });
}

/**
 * Makes the transport that a config names. Nothing is opened until a runtime connects it.
 * A list of configs gives one transport that uses them all, preferring the earliest that reaches a peer.
 */
export function createTransport(
  config: TransportConfig | readonly TransportConfig[],
  providers: readonly TransportProvider[],
): Transport {
  const parts = [config].flat().map((one) => createOne(one, providers));
  if (!parts.length) throw new BatonError('invalid-config', 'The list of transport configs is empty.');
  return parts.length > 1 ? new CombinedTransport(parts) : parts[0];
}
