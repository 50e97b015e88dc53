import type { Cut, Node, Partners, TreeSearch } from "@lp/mip/internal";
import type { Steps } from "@lp/run";
import { pack, unpack } from "./forest.js";
import type { Report, Setup } from "./messages.js";
import { adoptPseudocosts } from "./pseudocosts.js";
import type { Member, Team } from "./team.js";

/** A helper holds a second job, so that it need not wait while its report of the first does. */
const JOBS_IN_HAND = 2;
/** A new thread runs at about this share of its speed, until it has done so much work. */
const COLD_SPEED = 0.35;
const WARMING_WORK = 2e8;
/** A job is as long as so many nodes at least, or one dear node would keep the coordinator waiting. */
const LEAST_NODES = 4;
const MOST_GIVEN = 500;
const NODE_OVERHEAD = 12_000;

/** A job that a helper holds. */
interface Loan {
  id: number;
  member: Member;
  nodes: Node[];
  /** The nodes by their places in the job's forest. */
  known: Node[];
  bound: number;
  work: number;
  nodeLimit: number;
  /** The coordinator's count of work at which it reads the report, and the simulated time of the loan. */
  due: number;
  sentAt: number;
}

/**
 * Lends the best nodes of a tree to the helpers, and takes back what they leave open. Reports are read at
 * counts of the coordinator's own work, whenever they arrive, so a run repeats exactly.
 */
export class Coordinator implements Partners {
  bound: number = Infinity;
  private readonly team: Team;
  private readonly tree: TreeSearch;
  /** In the order in which they are due. */
  private loans: Loan[] = [];
  /** Of those who have this tree: how many nodes their next job should have. */
  private readonly appetites: Map<Member, number> = new Map();
  private cuts: readonly Cut[] | undefined = undefined;
  /** Nodes below which a helper's point failed the check. They are not lent again. */
  private readonly retained: WeakSet<Node> = new WeakSet();
  private nextLending: number = 0;
  private readonly firstWork: number;
  private readonly firstNode: number;
  private lentNodes: number = 0;

  constructor(team: Team, tree: TreeSearch) {
    this.team = team;
    this.tree = tree;
    this.firstWork = tree.context.run.monitor.work;
    this.firstNode = tree.context.run.nodes;
  }

  isDue(): boolean {
    const { team, loans } = this;
    const { work } = this.tree.context.run.monitor;
    team.startIfLong(this.age);
    const mayLend =
      this.age >= team.readyAt && work >= this.nextLending && this.tree.queue.size > 1;
    return mayLend || (loans.length > 0 && (work >= loans[0].due || this.spareNodes <= 0));
  }

  *exchange(): Steps<void> {
    const { queue, context } = this.tree;
    const { monitor } = context.run;
    while (this.loans.length > 0) {
      if (monitor.work < this.loans[0].due && queue.size > 0 && this.spareNodes > 0) break;
      yield* this.collect(this.loans[0]);
      this.loans.shift();
      this.noteBound();
    }
    if (this.age >= this.team.readyAt) this.lendAll();
  }

  /** The search's work so far, with what each node costs besides the entries that it touches. */
  private get age(): number {
    const { monitor, nodes } = this.tree.context.run;
    return monitor.work + NODE_OVERHEAD * nodes;
  }

  /** What the node limit leaves, if every helper uses all that it may. */
  private get spareNodes(): number {
    const { nodes, settings } = this.tree.context.run;
    if (settings.nodeLimit === Infinity) return Infinity;
    return this.loans.reduce((spare, loan) => spare - loan.nodeLimit, settings.nodeLimit - nodes);
  }

  private noteBound(): void {
    this.bound = this.loans.reduce((least, loan) => Math.min(least, loan.bound), Infinity);
  }

  private lendAll(): void {
    const { pace, members } = this.team;
    const { run } = this.tree.context;
    const { work } = run.monitor;
    const perNode = (work - this.firstWork) / (run.nodes - this.firstNode - this.lentNodes + 1);
    const wanted = Math.max(
      pace.shortestJob,
      pace.jobShare * work,
      pace.jobShare && LEAST_NODES * perNode,
    );
    const length = Math.min(pace.longestJob, wanted);
    const alive = members.filter(({ isAlive }) => isAlive);
    let isAnyIdle = false;
    for (let inHand = 0; inHand < JOBS_IN_HAND; inHand++) {
      for (const member of alive) {
        const held = this.loans.filter((loan) => loan.member === member);
        if (held.length > inHand) continue;
        const due = Math.max(work, held.at(-1)?.due ?? work) + length;
        if (!this.lend(member, length, due, alive.length + 1)) isAnyIdle = true;
      }
    }
    this.loans.sort((one, other) => one.due - other.due);
    this.noteBound();
    this.nextLending = isAnyIdle ? work + length / 8 : (this.loans[0]?.due ?? Infinity);
  }

  /** Returns whether there was anything to lend. */
  private lend(member: Member, length: number, due: number, threads: number): boolean {
    const { team, tree } = this;
    const { context, queue } = tree;
    const { run, incumbents } = context;
    const nodeLimit = Math.floor(this.spareNodes / (2 * threads));
    const share = Math.min(queue.size >> 1, Math.ceil(queue.size / threads));
    const nodes = this.takeNodes(
      nodeLimit > 0 ? Math.min(share, this.appetites.get(member) ?? 4) : 0,
    );
    if (nodes.length === 0) return false;
    const setup = this.appetites.has(member) ? undefined : this.setup();
    if (setup) this.appetites.set(member, 4);
    const known = [tree.root];
    const work = length * Math.min(1, COLD_SPEED + member.experience / WARMING_WORK);
    const id = team.send(member, {
      setup,
      nodes: pack(nodes, known, context, this.cuts ?? []),
      work,
      nodeLimit,
      best: incumbents.best(),
      point: incumbents.point(),
      lower: context.globalLower,
      upper: context.globalUpper,
      meanGains: context.pseudocosts.meanGains(),
    });
    run.monitor.spend(this.messageWork(known));
    const bound = Math.min(...nodes.map((node) => node.bound));
    const sentAt = run.monitor.work + team.simulatedWaiting;
    this.loans.push({ id, member, nodes, known, bound, work, nodeLimit, due, sentAt });
    return true;
  }

  /** In turn the lowest and the most promising, and every second one stays for the others. */
  private takeNodes(count: number): Node[] {
    const { queue } = this.tree;
    const [taken, passed]: Node[][] = [[], []];
    for (let k = 0; taken.length < count && queue.size > 0; k++) {
      const node = (k & 2 ? queue.lowest() : queue.preferred()) as Node;
      queue.close(node);
      (k & 1 && !this.isRetained(node) ? taken : passed).push(node);
      if (k > 4 * count) break;
    }
    for (const node of passed) queue.add(node);
    return taken;
  }

  private isRetained(leaf: Node): boolean {
    for (let node: Node | undefined = leaf; node; node = node.parent)
      if (this.retained.has(node)) return true;
    return false;
  }

  private setup(): Setup {
    const { problem, run, cuts } = this.tree.context;
    this.cuts ??= cuts.inLp;
    const priorities = problem.priorities && Float64Array.from(problem.priorities);
    return { model: problem.model, priorities, settings: run.settings, cuts: this.cuts };
  }

  private *collect(loan: Loan): Steps<void> {
    const { team, tree } = this;
    const { context, queue } = tree;
    const { run } = context;
    const { member, nodes, known } = loan;
    const report = yield* team.receive(member, loan.id, run);
    if (report) this.count(loan, report);
    if (report?.point) yield* context.incumbents.offer(report.point);
    if (!report || !this.stands(report)) {
      for (const node of nodes) queue.add(node);
      if (report) this.distrust(loan);
      return;
    }
    const given = known.length;
    const open = unpack(report.nodes, known, this.cuts ?? []);
    const weightOf = (some: Node[]): number =>
      some.reduce((sum, node) => sum + 2 ** -node.depth, 0);
    const closed = weightOf(nodes) - weightOf(open);
    if (closed > 0) tree.progress.close(-Math.log2(closed));
    for (const node of open) queue.add(node);
    for (const [k, node] of nodes.entries()) {
      for (const change of report.changes[k].slice(node.changes.length)) node.changes.push(change);
      if (!node.isOpen) node.warmStart = undefined;
    }
    tree.leftBound = Math.min(tree.leftBound, report.leftBound);
    adoptPseudocosts(context, report.meanGains);
    run.monitor.spend(this.messageWork(known.slice(given)));
    const used = nodes.filter((node) => !node.isOpen).length;
    const appetite =
      Math.ceil((3 * used * loan.work) / Math.max(report.effort.work, loan.work / 8)) + 2;
    if (this.appetites.has(member)) this.appetites.set(member, Math.min(MOST_GIVEN, appetite));
    run.report();
  }

  private count({ member, sentAt }: Loan, { effort }: Report): void {
    const { team } = this;
    const { run } = this.tree.context;
    run.nodes += effort.nodes;
    this.lentNodes += effort.nodes;
    run.monitor.iterations += effort.iterations;
    member.freeAt = Math.max(member.freeAt, sentAt) + effort.work;
    team.simulatedWaiting = Math.max(team.simulatedWaiting, member.freeAt - run.monitor.work);
  }

  /** A helper has pruned by its own best point. That stands if ours, checked on the user's model, is as good. */
  private stands({ best }: Report): boolean {
    const { tree } = this;
    const { incumbents, cutoff } = tree.context;
    if (best === Infinity || incumbents.best() <= best + cutoff.noise(best) / 2) return true;
    const proved = best - cutoff.noise(best);
    if (cutoff.isWithinGap(proved)) tree.leftBound = Math.min(tree.leftBound, proved);
    return cutoff.isWithinGap(proved);
  }

  /** What the helper has learnt rests on a false point, so it gets the tree anew, and its jobs come back. */
  private distrust(loan: Loan): void {
    for (const node of loan.nodes) this.retained.add(node);
    const others = this.loans.filter((other) => other !== loan && other.member === loan.member);
    for (const { nodes } of others) for (const node of nodes) this.tree.queue.add(node);
    this.loans = this.loans.filter((other) => !others.includes(other));
    this.appetites.delete(loan.member);
  }

  private messageWork(nodes: Node[]): number {
    const { matrix } = this.tree.context.problem.model;
    return nodes.reduce(
      (work, node) => work + 1000 + (node.warmStart ? matrix.rows : 0),
      30 * matrix.cols,
    );
  }
}
