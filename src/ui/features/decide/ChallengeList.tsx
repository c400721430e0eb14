import type { ReactElement } from "react";
import { CHALLENGES } from "../../../scene/gallery/challenges.ts";
import { openChallenge, wasMet } from "../../../state/challenges.ts";
import { closeDialog } from "../../../state/dialog-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import "./challenge-list.css";

export function ChallengeList(): ReactElement {
  return (
    <>
      <h3>Challenges: you are the relaxing rule</h3>
      <div className="challenge-list">
        {CHALLENGES.map((challenge, i) => (
          <Button
            key={challenge.id}
            className="lesson-card"
            onClick={() => {
              openChallenge(challenge);
              closeDialog();
            }}
          >
            <span className="hint">
              Challenge {i + 1}
              {wasMet(challenge) && " ✓ Met"}
            </span>
            <b>{challenge.scene.title}</b>
          </Button>
        ))}
      </div>
    </>
  );
}
