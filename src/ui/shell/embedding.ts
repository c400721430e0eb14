/** An embed's side of a slide deck or course page. docs/browsers.md has the messages, and public/deck.js the deck's side. */
import { parseViewState } from "../../scene/view-state.ts";
import { currentLink } from "../../state/address.ts";
import { useDialog } from "../../state/dialog-store.ts";
import { reporting } from "../../state/notice-store.ts";
import { pause, seek, togglePlay, usePlayhead } from "../../state/playhead-store.ts";
import { useView } from "../../state/view-store.ts";
import { currentView } from "../../state/workspace.ts";

/** What a clicker sends, with the key codes that decks go by. */
const HOST_KEYS: Record<string, number | undefined> = {
  PageUp: 33,
  PageDown: 34,
  Escape: 27,
  b: 66,
  ".": 190,
};

/** Nothing that is sent says what is on the plot, so any host may have it. */
const tellHost = (message: unknown): void => parent.postMessage(message, "*");

/** `greeted`: whether the host speaks these messages. */
function giveBack(event: KeyboardEvent, greeted: boolean): void {
  const { key, isTrusted, ctrlKey, metaKey, altKey } = event;
  const keyCode = HOST_KEYS[key];
  const isOurs = useView.getState().presenting || useDialog.getState().open;
  if (!keyCode || !isTrusted || ctrlKey || metaKey || altKey || isOurs) return;
  // Its default stays, so that a page that scrolls does.
  event.stopImmediatePropagation();
  parent.focus();
  // reveal.js takes a key as a call of its own interface.
  tellHost(
    greeted ? { zigzagLab: "key", key, keyCode } : JSON.stringify({ method: "triggerKey", args: [keyCode] }),
  );
}

/** Does what a clicker would in the whole app, to a run or a lesson, and says if that changed nothing. */
function step(direction: "next" | "previous"): void {
  const shown = (): string =>
    `${currentLink()} ${usePlayhead.getState().playing} ${document.body.textContent}`;
  const before = shown();
  const key = direction === "next" ? "PageDown" : "PageUp";
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
  setTimeout(() => shown() === before && tellHost({ zigzagLab: "ended", direction }));
}

function obey({ data }: MessageEvent): void {
  // reveal.js says this as the slide is left.
  const command = data === "slide:stop" ? "pause" : data?.zigzagLab;
  if (command === "hello") tellHost({ zigzagLab: "ready" });
  else if (command === "next" || command === "previous") step(command);
  else if (command === "pause") pause();
  else if (command === "play" && !usePlayhead.getState().playing) togglePlay();
  else if (command === "seek")
    reporting("The deck’s moment cannot be shown.", () =>
      seek(parseViewState({ at: String(data.at) }, currentView().methods).at),
    );
}

/** Returns the listener for keys. */
export function joinHost(): (event: KeyboardEvent) => void {
  let greeted = false;
  addEventListener("message", (event) => {
    if (event.source !== parent) return;
    greeted ||= event.data?.zigzagLab === "hello";
    obey(event);
  });
  tellHost({ zigzagLab: "loaded" });
  return (event) => giveBack(event, greeted);
}
