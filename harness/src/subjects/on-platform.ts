import type { Consumer, Limit } from "../languages/consumer.js";
import { narrowPointers, x87Floats } from "../languages/limits.js";
import { type PlatformName, ownPlatform, platforms } from "../model/platform.js";
import { crossSettings } from "../runners/cross.js";
import { distinct } from "../support/distinct.js";
import type { Resolved } from "./resolve.js";
import type { Lane } from "./subject.js";

function ported(consumer: Consumer, platform: PlatformName): Consumer {
  const { pointerBytes, x87 } = platforms[platform];
  const limits: Limit[] = [...(pointerBytes === 4 ? [narrowPointers] : []), ...(x87 ? [x87Floats] : [])];
  const there = (script: string): string => `${crossSettings(platform)}\n${script}`;
  const { prepare, reflection, reproducing } = consumer;
  return {
    ...consumer,
    toolchain: platform,
    limits: distinct([...consumer.limits, ...limits], ({ reason }) => reason),
    ...{ compile: there(consumer.compile), build: there(consumer.build), run: there(consumer.run) },
    prepare: prepare && { ...prepare, script: there(prepare.script) },
    reflection: reflection && { ...reflection, script: there(reflection.script) },
    reproducing: reproducing && {
      ...reproducing,
      ...(reproducing.build !== undefined && { build: there(reproducing.build) }),
      ...(reproducing.run !== undefined && { run: there(reproducing.run) }),
    },
  };
}

function laneOn(lane: Lane, platform: PlatformName): Lane {
  const { configured } = lane;
  return {
    ...lane,
    platform,
    consumer: ported(lane.consumer, platform),
    ...(configured && { configured: (api) => laneOn(configured(api), platform) }),
  };
}

/** The subject with those of its lanes that run on the platform, and with its library built for that. */
export function onPlatform(subject: Resolved, platform: PlatformName = ownPlatform): Resolved {
  if (platform === ownPlatform) return subject;
  const portable = Object.entries(subject.dialect.lanes).filter(([, lane]) => lane.consumer.portable);
  const lanes = Object.fromEntries(portable.map(([language, lane]) => [language, laneOn(lane, platform)]));
  return { ...subject, platform, dialect: { ...subject.dialect, lanes } };
}
