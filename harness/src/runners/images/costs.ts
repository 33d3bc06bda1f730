import { forPlatforms } from "../../model/platform.js";
import { describeSize } from "../describe-size.js";
import type { ImageName } from "./tags.js";

/** What each image adds to its parent, measured on two busy cores with a fast mirror. */
const costs: Record<ImageName, { readonly seconds: number; readonly megabytes: number }> = {
  base: { seconds: 25, megabytes: 120 },
  rust: { seconds: 90, megabytes: 1600 },
  c: { seconds: 30, megabytes: 570 },
  windows: { seconds: 220, megabytes: 1700 },
  swift: { seconds: 95, megabytes: 2400 },
  jvm: { seconds: 120, megabytes: 770 },
  jvm25: { seconds: 30, megabytes: 610 },
  python: { seconds: 20, megabytes: 110 },
  go: { seconds: 20, megabytes: 260 },
  dotnet: { seconds: 50, megabytes: 560 },
  dotnet10: { seconds: 50, megabytes: 520 },
  gradle: { seconds: 50, megabytes: 210 },
  apple: { seconds: 180, megabytes: 410 },
  ruby: { seconds: 20, megabytes: 40 },
  dart: { seconds: 40, megabytes: 480 },
  node: { seconds: 75, megabytes: 360 },
  ...forPlatforms(() => ({ seconds: 45, megabytes: 650 })),
};

/** In this order, builds that run side by side end at about the same time. */
export function slowestFirst<T extends ImageName>(images: readonly T[]): T[] {
  return images.toSorted((a, b) => costs[b].seconds - costs[a].seconds);
}

/** For example "about 2 min and 2.4 GB of disk". */
export function describeCost(image: ImageName): string {
  const { seconds, megabytes } = costs[image];
  const time = seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `about ${time} and ${describeSize(megabytes)} of disk`;
}
