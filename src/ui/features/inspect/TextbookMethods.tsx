import type { ReactElement } from "react";
import { METHODS, type MethodName } from "../../../solver/catalogue.ts";
import { dismissNotice } from "../../../state/notice-store.ts";
import { seek } from "../../../state/playhead-store.ts";
import { currentScene, editScene, endGesture } from "../../../state/scene-store.ts";
import { arrange } from "../../../state/view-store.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import "./textbook-offer.css";

function workThrough(method: MethodName): void {
  endGesture();
  dismissNotice();
  editScene(currentScene(), [method]);
  arrange({ focus: method, panel: "progress" });
  seek({ iteration: 0, phase: 0 });
}

interface TextbookMethodsProps {
  methods: readonly MethodName[];
  decline(): void;
}

export default function TextbookMethods({ methods, decline }: TextbookMethodsProps): ReactElement {
  return (
    <section className="textbook-offer" aria-label="Textbook methods">
      <p>
        <b>Checking an exercise?</b> To get the same steps as your textbook, choose the method that it uses.
      </p>
      {methods.map((method) => (
        <Button key={method} onClick={() => workThrough(method)}>
          {METHODS[method].title}
        </Button>
      ))}
      <IconButton icon="close" label="Hide this offer" onClick={decline} />
    </section>
  );
}
