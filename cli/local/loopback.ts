import { once } from "node:events";
import type { Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import type { Connection } from "../../shared/jobs/runtime/clients.ts";

export interface Served {
  readonly connection: Required<Connection>;
  close(): Promise<void>;
}

export const LOOPBACK = "127.0.0.1";

/** A client needs one, and nothing here depends on which. */
export const REGION = "eu-west-3";

export interface Address {
  readonly host?: string;
  readonly port?: number;
}

/** Listens on a free loopback port, unless told. Clients get dummy credentials, so they never look for real ones. */
export async function serve(server: Server, { host = LOOPBACK, port = 0 }: Address = {}): Promise<Served> {
  // Judging a large book can hold the process for longer than a kept connection would last.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, host), "listening");
  const endpoint = `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  return {
    connection: { endpoint, region: REGION, credentials: { accessKeyId: "local", secretAccessKey: "local" } },
    close: () =>
      new Promise((resolve, reject) => {
        server.close((error) => (error ? reject(error) : resolve()));
        server.closeAllConnections();
      }),
  };
}
