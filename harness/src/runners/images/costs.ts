import { describeSize } from "../describe-size.js";
import type { ImageName } from "./tags.js";

/** What each image adds to its parent, measured on two cores with a fast mirror. */
const costs: Record<ImageName, { readonly seconds: number; readonly megabytes: number }> = {
  base: { seconds: 20, megabytes: 150 },
  rust: { seconds: 60, megabytes: 1200 },
  c: { seconds: 60, megabytes: 800 },
  windows: { seconds: 180, megabytes: 1500 },
  swift: { seconds: 120, megabytes: 2800 },
  jvm: { seconds: 90, megabytes: 1000 },
  python: { seconds: 30, megabytes: 100 },
  go: { seconds: 30, megabytes: 300 },
  dotnet: { seconds: 40, megabytes: 200 },
  ruby: { seconds: 20, megabytes: 60 },
  dart: { seconds: 40, megabytes: 400 },
  node: { seconds: 60, megabytes: 300 },
};

/** For example "about 2 min and 2.8 GB of disk". */
export function describeCost(image: ImageName): string {
  const { seconds, megabytes } = costs[image];
  const time = seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
  return `about ${time} and ${describeSize(megabytes)} of disk`;
}
