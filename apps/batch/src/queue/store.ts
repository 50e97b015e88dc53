// What a batch keeps in Redis: its base once, under its id, and a job of BullMQ for each scenario.
import type { Redis } from "ioredis";
import type { Base } from "../base.js";
import type { Edit } from "../edits.js";
import { shared } from "../pool/pool.js";

/** The number is that of this layout, so that releases with different ones do not meet. */
export const QUEUE_NAME = "smip-batch-1";

/** What an abandoned batch has left goes after a week. */
export const KEEP_SECONDS = 7 * 24 * 3600;

export interface JobData {
  batch: string;
  edits: Edit[];
}

export function baseKey(id: string): string {
  return `${QUEUE_NAME}:base:${id}`;
}

/** Stores it, unless it is there, and renews its life. */
export async function keepBase(
  redis: Redis,
  { id, model, solution, settings }: Base,
): Promise<void> {
  if (await redis.expire(baseKey(id), KEEP_SECONDS)) return;
  await redis.hset(baseKey(id), {
    model: Buffer.from(model),
    solution: Buffer.from(solution),
    settings: JSON.stringify(settings),
  });
  await redis.expire(baseKey(id), KEEP_SECONDS);
}

export async function loadBase(redis: Redis, id: string): Promise<Base> {
  const { model, solution, settings } = await redis.hgetallBuffer(baseKey(id));
  if (!model) throw new Error("its model is no longer in Redis");
  return {
    id,
    model: shared(model),
    solution: shared(solution),
    settings: JSON.parse(String(settings)),
  };
}
