import type { Highs } from 'highs';
import type { Design } from '../design/design';
import { isCheaper } from '../design/result';
import { verifyDesign } from '../design/verify/verify';
import { assembleDesign, assemblePlant } from '../models/assemble';
import { instanceOf } from '../models/instance';
import type { Instance } from '../models/instance';
import { planOf } from '../models/plan';
import type { Plan } from '../models/plan';
import { seededRandom } from '../network/random';
import type { Random } from '../network/random';
import type { Lane, SolveRequest, SolverEvent } from './events';
import { exhaustedObstacle } from './exhausted';
import type { Task } from './task';

/** Milliseconds between looks at the other workers' messages. */
const PAUSE_INTERVAL = 40;

/** Milliseconds between reports of a bound that keeps rising. */
const BOUND_INTERVAL = 100;

/** How far the solver's tolerances may carry a bound past the cost of a design. */
const BOUND_SLACK = 1e-6;

export interface Environment {
  loadHighs(): Promise<Highs>;
  emit(event: SolverEvent): void;
}

/** One worker's side of a solve: its clock, the best design and bound it knows, and its reports. */
export class Search implements Task {
  readonly instance: Instance;
  readonly random: Random;
  best: Design | null = null;
  bound = -Infinity;
  /** It has been proven that no design exists. */
  isImpossible = false;

  private deadline: number;
  private lastPause = performance.now();
  private reportedBound = -Infinity;
  private lastBoundReport = -Infinity;

  constructor(
    readonly request: SolveRequest,
    readonly lane: Lane,
    seconds: number,
    private readonly environment: Environment,
    private readonly outer?: Search,
  ) {
    this.deadline = performance.now() + seconds * 1000;
    this.instance = instanceOf(request.network, request.problem);
    this.random = seededRandom(request.settings.seed * 1009 + lane.index);
  }

  get cost(): number {
    return this.best?.cost ?? Infinity;
  }

  get search(): Search {
    return this;
  }

  get proves(): boolean {
    return this.lane.index === 0;
  }

  highs(): Promise<Highs> {
    return this.environment.loadHighs();
  }

  secondsLeft(): number {
    const own = Math.max(0, this.deadline - performance.now()) / 1000;
    return Math.min(own, this.outer?.secondsLeft() ?? Infinity);
  }

  isOver(): boolean {
    if (this.secondsLeft() === 0) return true;
    return (
      this.best !== null && !isCheaper(this.bound, this.cost * (1 - this.request.settings.gap))
    );
  }

  /** Returns a clock for one stage of the solve, which reads what is left of its `seconds`. */
  budget(seconds: number): () => number {
    const end = this.secondsLeft() - seconds;
    return () => Math.max(0, this.secondsLeft() - end);
  }

  /** Returns a test that holds once `seconds` have passed or the solve is over. */
  after(seconds: number): () => boolean {
    const end = performance.now() + seconds * 1000;
    return () => performance.now() >= end || this.isOver();
  }

  /**
   * A search for a related problem, on the way to this one. Its log is passed on, and its bounds
   * too if it is a relaxation.
   */
  nested(changes: Partial<SolveRequest>, seconds: number, isRelaxation = false): Search {
    const environment: Environment = {
      loadHighs: () => this.highs(),
      emit: (event) => {
        if (event.type === 'log') this.emit(event);
        if (event.type === 'bound' && isRelaxation) this.raiseBound(event.bound);
      },
    };
    return new Search(
      { ...this.request, ...changes },
      { index: 0, count: 1 },
      seconds,
      environment,
      this,
    );
  }

  cancel(): void {
    this.deadline = -Infinity;
  }

  /** Lets messages in. It is cheap to call often. */
  async pause(): Promise<void> {
    if (performance.now() - this.lastPause < PAUSE_INTERVAL) return;
    this.reportBound();
    await new Promise((resolve) => setTimeout(resolve));
    this.lastPause = performance.now();
  }

  /** Takes in what another worker has found. */
  receive(design: Design | undefined, bound = -Infinity): void {
    if (design && design.cost < this.cost) this.best = design;
    this.bound = Math.max(this.bound, bound);
    this.reportedBound = Math.max(this.reportedBound, bound);
  }

  /** The best design known, or else the one that the solve was asked to start from. */
  bestPlan(): Plan | null {
    const design = this.best ?? this.request.start;
    return design ? planOf(this.instance, design) : null;
  }

  offer(plan: Plan, instance = this.instance): number {
    const plant = assemblePlant(instance, plan);
    if (!isCheaper(plant.cost, this.cost)) return plant.cost;
    return this.adopt(assembleDesign(instance, plan, plant)) ? plant.cost : Infinity;
  }

  /** Makes a design the best, if it passes the verifier. */
  adopt(design: Design): boolean {
    if (!this.passesVerifier(design)) return false;
    this.best = design;
    this.emit({ type: 'design', design });
    return true;
  }

  /** Forgets the best design and the bound, because the problem has changed, and offers a plan. */
  restart(plan: Plan | null): void {
    const design = plan && assembleDesign(this.instance, plan);
    this.best = design && this.passesVerifier(design) ? design : null;
    this.bound = this.reportedBound = -Infinity;
    this.emit({ type: 'restart', design: this.best });
  }

  raiseBound(bound: number): void {
    if (!(bound > this.bound)) return;
    if (bound === Infinity && this.best === null) return this.proveInfeasible();
    if (bound > this.cost * (1 + BOUND_SLACK) + BOUND_SLACK) {
      // It cannot be true, so numerical trouble lies behind it, and it must not pass for a proof.
      return this.log(`Ignored a bound of ${bound}, which a verified design contradicts.`);
    }
    this.bound = Math.min(bound, this.cost);
    const due = performance.now() - this.lastBoundReport >= BOUND_INTERVAL;
    if (due || this.isOver()) this.reportBound();
  }

  /** Reports a bound that was held back to keep messages few. */
  reportBound(): void {
    if (this.bound <= this.reportedBound) return;
    this.reportedBound = this.bound;
    this.lastBoundReport = performance.now();
    this.emit({ type: 'bound', bound: this.bound });
  }

  emit(event: SolverEvent): void {
    this.environment.emit(event);
  }

  log(text: string): void {
    this.emit({ type: 'log', text });
  }

  note(text: string): void {
    this.emit({ type: 'note', text });
  }

  private proveInfeasible(): void {
    this.isImpossible = true;
    this.emit({ type: 'infeasible', obstacle: exhaustedObstacle(this.request.problem) });
    this.cancel();
  }

  private passesVerifier(design: Design): boolean {
    if (design.cost === Infinity) return false;
    const [fault] = verifyDesign(this.request.network, this.request.problem, design);
    if (fault !== undefined) this.log(`The verifier refused a candidate: ${fault}`);
    return fault === undefined;
  }
}
