import { isIP } from 'node:net';
import { getIP } from 'better-auth/api';
import type { Request } from 'express';
import type { Logger } from 'pino';

/** Always set by us, so that a client cannot choose its own rate-limit bucket. */
export const ADDRESS_HEADER = 'x-loadwright-client-address';

/** A subscriber is given at least this much of IPv6, and can use any address in it. */
const IPV6_PREFIX_BITS = 64;
const WITH_PORT = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/;

/** Who a request counts against: the nearest address that is not a trusted proxy's. */
export function clientAddresses(log: Logger): (request: Request) => string {
  let warned = false;
  return ({ ip = '', socket, headers, ips }) => {
    if (!warned && headers['x-forwarded-for'] && ips.length === 0) {
      warned = true;
      log.warn(
        `X-Forwarded-For from ${socket.remoteAddress} is ignored. If that is your proxy, name it in LOADWRIGHT_TRUSTED_PROXIES, or everyone behind it shares one sign-in limit.`,
      );
    }
    const forwarded = ip.replace(WITH_PORT, '$1$2');
    const [address] = (isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '')).split('%');
    const ipAddress = { ipAddressHeaders: [ADDRESS_HEADER], ipv6Subnet: IPV6_PREFIX_BITS };
    return getIP(new Headers({ [ADDRESS_HEADER]: address }), { advanced: { ipAddress } }) ?? address;
  };
}
