import { existsSync } from "node:fs";

const proxyNames = ["http_proxy", "https_proxy", "no_proxy", "all_proxy"].flatMap((name) => [name, name.toUpperCase()]);

/** The certificates that this machine trusts. Behind a proxy that inspects TLS, no download works without them. */
export function caBundle(): string | undefined {
  return [process.env["SSL_CERT_FILE"], "/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt"].find(
    (path) => path !== undefined && existsSync(path),
  );
}

/** Points each package client at a CA bundle. */
export function trustVariables(bundle: string): Record<string, string> {
  const names = ["SSL_CERT_FILE", "CARGO_HTTP_CAINFO", "NODE_EXTRA_CA_CERTS", "PIP_CERT", "GIT_SSL_CAINFO"];
  return Object.fromEntries(names.map((name) => [name, bundle]));
}

export function proxyVariables(): Record<string, string> {
  return Object.fromEntries(proxyNames.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : [])));
}
