import { InputError, OptionError } from "@lp/model";
import { Redis } from "ioredis";

const CONNECT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;

/** A connection that must succeed at once, and after that is renewed whenever it is lost. */
export class Connection {
  readonly redis: Redis;
  /** The server's address without its password, for messages. */
  readonly place: string;
  /** When it was lost, while it is. */
  lostAt: number | undefined = undefined;
  private wasReady: boolean = false;

  private constructor(url: string) {
    const parsed = URL.canParse(url) ? new URL(url) : undefined;
    if (
      !parsed?.hostname ||
      !/^rediss?:$/.test(parsed.protocol) ||
      !/^(\/\d*)?$/.test(parsed.pathname) ||
      parsed.hash
    )
      throw new OptionError(
        "queue",
        "must be a redis or rediss URL with a host, and any password percent-encoded",
      );
    this.place = `Redis at ${parsed.hostname}:${parsed.port || 6379}`;
    this.redis = new Redis(url, {
      lazyConnect: true,
      connectTimeout: CONNECT_MILLISECONDS,
      // BullMQ asks for this: a command waits until the server is back.
      maxRetriesPerRequest: null,
      retryStrategy: () => (this.wasReady ? RETRY_MILLISECONDS : null),
    });
  }

  static async open(url: string, onWarning: (message: string) => void): Promise<Connection> {
    const connection = new Connection(url);
    const { redis, place } = connection;
    let cause: string | undefined;
    redis.on("error", (error: NodeJS.ErrnoException) => {
      cause ??= error.code ?? error.message;
    });
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise((_, reject) => {
      timer = setTimeout(reject, CONNECT_MILLISECONDS, new Error("it does not answer"));
    });
    try {
      await Promise.race([redis.connect(), silence]);
    } catch (error) {
      redis.disconnect();
      throw new InputError(`cannot use ${place}: ${cause ?? (error as Error).message}`);
    } finally {
      clearTimeout(timer);
    }
    connection.wasReady = true;
    redis.on("reconnecting", () => {
      if (connection.lostAt === undefined) onWarning(`${place} is out of reach; waiting for it`);
      connection.lostAt ??= Date.now();
    });
    redis.on("ready", () => {
      connection.lostAt = undefined;
    });
    return connection;
  }
}
