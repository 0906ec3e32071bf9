import type { Instance, Objective } from "../../../bindings/api/types.ts";
import { endOf, tardinessOf } from "../../../bindings/output/chart/timing.ts";
import { vocabularyOf, type Vocabulary } from "../../../bindings/output/wording/vocabulary.ts";
import { objectiveWords, type ObjectiveWords } from "../../../bindings/output/wording/objectives.ts";

/** Start times by operation. They may still hold conflicts. */
export type Heads = Float64Array;

/** An instance, with the look-ups that every pane and sentence needs. */
export class Shop {
  readonly words: Vocabulary;
  readonly aim: ObjectiveWords;
  readonly operationCount: number;
  /** For each machine, its operations in the order of the instance. */
  readonly visits: readonly (readonly number[])[];

  constructor(
    readonly instance: Instance,
    readonly objective: Objective,
  ) {
    this.words = vocabularyOf(instance);
    this.aim = objectiveWords(instance, objective);
    this.operationCount = instance.operations.job.length;
    const visits = instance.machines.map((): number[] => []);
    instance.operations.machine.forEach((machine, operation) => visits[machine].push(operation));
    this.visits = visits;
  }

  jobOf(operation: number): number {
    return this.instance.operations.job[operation];
  }

  machineOf(operation: number): number {
    return this.instance.operations.machine[operation];
  }

  durationOf(operation: number): number {
    return this.instance.operations.duration[operation];
  }

  jobNameOf(operation: number): string {
    return this.instance.jobs[this.jobOf(operation)].name;
  }

  machineNameOf(operation: number): string {
    return this.instance.machines[this.machineOf(operation)].name;
  }

  route(job: number): number[] {
    const { firstOperation, operationCount } = this.instance.jobs[job];
    return Array.from({ length: operationCount }, (_, place) => firstOperation + place);
  }

  lastOf(job: number): number {
    const { firstOperation, operationCount } = this.instance.jobs[job];
    return firstOperation + operationCount - 1;
  }

  endOf(operation: number, heads: Heads): number {
    return endOf(this.instance, operation, heads[operation]);
  }

  completion(job: number, heads: Heads): number {
    return this.endOf(this.lastOf(job), heads);
  }

  tardiness(job: number, heads: Heads): number {
    return tardinessOf(this.instance, job, this.completion(job, heads));
  }
}
