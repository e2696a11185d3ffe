import { z } from 'zod';

const MOST_HOPS = 10;
const NETWORKS: Record<string, string> = { loopback: 'loopback', private: 'uniquelocal' };
const address = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).refine((text) => !text.endsWith('/0'));

/** A number of hops, or a list of addresses and networks, in the form that Express takes them. */
export const trustedProxies = z.string().transform((text, context): number | string[] => {
  if (/^\d+$/.test(text) && Number(text) <= MOST_HOPS) return Number(text);
  const entries = text.split(',').map((entry) => entry.trim());
  const wrong = entries.find((entry) => !Object.hasOwn(NETWORKS, entry) && !address.safeParse(entry).success);
  if (wrong !== undefined)
    context.addIssue(
      `must be a number of proxies up to ${MOST_HOPS}, or a list such as loopback,private,10.1.0.0/16, and “${wrong}” is neither`,
    );
  return entries.map((entry) => NETWORKS[entry] ?? entry);
});
