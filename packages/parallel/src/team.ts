import type { Run } from "@lp/mip/internal";
import type { Monitor, Steps } from "@lp/run";
import type { Job, Report, StartThread, Thread } from "./messages.js";

/** When helpers start and how long their jobs are, in the coordinator's counts of work. */
export interface Pace {
  /** A search that ends within this work starts no thread. */
  longSearch: number;
  /** What a thread takes to load. */
  loading: number;
  /** A job takes this share of all work so far, within the two limits. */
  jobShare: number;
  shortestJob: number;
  longestJob: number;
}

export const USUAL_PACE: Pace = {
  longSearch: 5e7,
  loading: 4e7,
  jobShare: 0.04,
  shortestJob: 1.5e7,
  longestJob: 4e8,
};

/** One helper's thread, and its reports that have not been read. */
export class Member {
  isAlive: boolean = true;
  /** The work that it has been given. Its code is slow until it has done some. */
  experience: number = 0;
  /** When it would be free, on the team's simulated clock. */
  freeAt: number = 0;
  readonly reports: Map<number, Report> = new Map();
  thread: Thread | undefined = undefined;
}

/** The threads of one solve. They start when the first tree proves long, and serve all later ones. */
export class Team {
  readonly pace: Pace;
  readonly members: Member[];
  /** The coordinator's count of work from which the threads take jobs. */
  readyAt: number = Infinity;
  /** While the search waits for a report: settled by the next one, or by a death. */
  awaited: Promise<void> | undefined = undefined;
  /** The work that the coordinator would have waited for, if every thread had a core of the same speed. */
  simulatedWaiting: number = 0;
  /** The coordinator's, once it has begun a tree. */
  monitor: Monitor | undefined = undefined;
  jobs: number = 0;
  private readonly startThread: StartThread;
  private wake: () => void = () => {};

  constructor(threads: number, startThread: StartThread, pace: Pace = USUAL_PACE) {
    this.members = Array.from({ length: threads - 1 }, () => new Member());
    this.startThread = startThread;
    this.pace = pace;
  }

  startIfLong(work: number): void {
    if (this.readyAt < Infinity || work < this.pace.longSearch) return;
    this.readyAt = work + this.pace.loading;
    for (const member of this.members) {
      const onReport = (report: Report): void => {
        member.reports.set(report.id, report);
        this.wake();
      };
      const onDeath = (): void => {
        member.isAlive = false;
        this.wake();
      };
      try {
        member.thread = this.startThread(onReport, onDeath);
      } catch {
        onDeath();
      }
    }
  }

  /** Returns the job's number. */
  send(member: Member, job: Omit<Job, "id">): number {
    if (job.setup) member.reports.clear();
    member.experience += job.work;
    member.thread?.send({ ...job, id: ++this.jobs });
    return this.jobs;
  }

  /** Waits for a report, under the limits of the run. Undefined if its helper has died. */
  *receive(member: Member, id: number, run: Run): Steps<Report | undefined> {
    for (yield* run.breathe(); member.isAlive && !member.reports.has(id); yield* run.breathe()) {
      this.awaited = new Promise((resolve) => {
        this.wake = resolve;
      });
      yield;
      this.awaited = undefined;
    }
    const report = member.reports.get(id);
    member.reports.delete(id);
    return report;
  }

  async stop(): Promise<void> {
    await Promise.all(this.members.map(({ thread }) => thread?.stop()));
  }
}
