export const platformNames = ["x86_64", "aarch64", "armv7", "i686"] as const;
export type PlatformName = (typeof platformNames)[number];

/** A processor on which Linux runs. */
export interface Platform {
  /** Rust's name for it. */
  readonly triple: string;
  /** What the names of its cross compilers start with. */
  readonly gnu: string;
  /** The program of qemu-user that stands in for it. */
  readonly qemu: string;
  /** Where its programs expect their dynamic loader. */
  readonly loader: string;
  readonly pointerBytes: 4 | 8;
  /** The alignment of a 64-bit number in a struct. */
  readonly widestAlignment: 4 | 8;
  /** Set where floats are returned in the x87's registers. */
  readonly x87?: true;
}

export const platforms: Readonly<Record<PlatformName, Platform>> = {
  x86_64: {
    ...{ triple: "x86_64-unknown-linux-gnu", gnu: "x86_64-linux-gnu", qemu: "qemu-x86_64" },
    ...{ loader: "/lib64/ld-linux-x86-64.so.2", pointerBytes: 8, widestAlignment: 8 },
  },
  aarch64: {
    ...{ triple: "aarch64-unknown-linux-gnu", gnu: "aarch64-linux-gnu", qemu: "qemu-aarch64" },
    ...{ loader: "/lib/ld-linux-aarch64.so.1", pointerBytes: 8, widestAlignment: 8 },
  },
  armv7: {
    ...{ triple: "armv7-unknown-linux-gnueabihf", gnu: "arm-linux-gnueabihf", qemu: "qemu-arm" },
    ...{ loader: "/lib/ld-linux-armhf.so.3", pointerBytes: 4, widestAlignment: 8 },
  },
  i686: {
    ...{ triple: "i686-unknown-linux-gnu", gnu: "i686-linux-gnu", qemu: "qemu-i386" },
    ...{ loader: "/lib/ld-linux.so.2", pointerBytes: 4, widestAlignment: 4, x87: true },
  },
};

const byNodeName: Readonly<Record<string, PlatformName>> = { arm64: "aarch64", arm: "armv7", ia32: "i686" };

export const ownPlatform: PlatformName = byNodeName[process.arch] ?? "x86_64";

/** The platform that goes without saying in a report. */
export const usualPlatform: PlatformName = "x86_64";

export function isPlatform(name: string): name is PlatformName {
  return Object.hasOwn(platforms, name);
}

export function forPlatforms<T>(make: (platform: PlatformName) => T): Record<PlatformName, T> {
  return Object.fromEntries(platformNames.map((name) => [name, make(name)])) as Record<PlatformName, T>;
}
