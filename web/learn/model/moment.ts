import type { Step } from "../../../bindings/api/types.ts";
import { narrateRound, narrateStep } from "./narration.ts";
import type { Phrase } from "./phrase.ts";
import type { PlayerState } from "./player.ts";
import type { Replay } from "./replay.ts";
import { type Scene, sceneAt, sceneOfRound, sceneOfStep } from "./scene.ts";
import { jobSheet, type Worksheet, worksheetAt } from "./worksheet.ts";

/** Everything that the player shows at one time. */
export interface Moment {
  readonly scene: Scene;
  readonly sentence: Phrase;
  readonly worksheet: Worksheet;
  /** The kinds of step whose lines of pseudocode are marked. */
  readonly kinds: ReadonlySet<Step["kind"]>;
}

export function momentOf(replay: Replay, { step, stride, question, answer }: PlayerState): Moment {
  if (question) {
    return {
      scene: sceneAt(replay, step, question.spotlight),
      sentence: question.prompt,
      worksheet: worksheetAt(replay, step + 1, true),
      kinds: new Set([replay.steps[step + 1].kind]),
    };
  }
  const round = replay.roundAt(step);
  if (stride === "round" && step === round.last && round.first < round.last && !answer) {
    const scene = sceneOfRound(replay, round);
    return {
      scene,
      sentence: narrateRound(replay, round),
      worksheet: jobSheet(replay.shop, scene.heads),
      kinds: new Set(replay.stepsOf(round).map(({ kind }) => kind)),
    };
  }
  return {
    scene: sceneOfStep(replay, step),
    sentence: narrateStep(replay, step),
    worksheet: worksheetAt(replay, step, false),
    kinds: new Set([replay.steps[step].kind]),
  };
}
