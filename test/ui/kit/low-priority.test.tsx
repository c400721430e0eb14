// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { create } from "zustand";
import { endMotion, noteMotion, paced } from "../../../src/state/pace.ts";
import { LowPriority } from "../../../src/ui/kit/controls/LowPriority.tsx";

afterEach(cleanup);

/**
 * Moves once a frame. Gives how far the moves that were made, a prompt part and two parts of low priority lag after each
 * frame, and what they show at rest. The last part takes `costlyMilliseconds` to render.
 */
function drag(
  frameMilliseconds,
  { frames = 30, hiccups = [], costlyMilliseconds = 0, urgent = false, lifted = false } = {},
) {
  let [now, due] = [0, []];
  vi.spyOn(performance, "now").mockImplementation(() => now);
  vi.stubGlobal("requestAnimationFrame", (callback) => due.push(callback));
  const useCount = paced(create(() => ({ count: 0 })));
  const useUnpaced = create(() => ({ renders: 0 }));
  function Count({ cost = 0 }) {
    now += cost;
    return <p>{useCount(({ count }) => count)}</p>;
  }
  function Restless() {
    useUnpaced();
    return <Count />;
  }
  const { container } = render(
    <>
      <Count />
      <LowPriority unless={() => urgent}>
        <Restless />
      </LowPriority>
      <LowPriority>
        <Count cost={costlyMilliseconds} />
      </LowPriority>
    </>,
  );
  const shown = () => [...container.children].map((part) => Number(part.textContent));
  function frame() {
    now += frameMilliseconds;
    for (const callback of due.splice(0)) act(() => callback(now));
    act(() => useUnpaced.setState(({ renders }) => ({ renders: renders + 1 })));
  }
  const lags = Array.from({ length: frames }, (_, i) => {
    act(() => noteMotion(() => useCount.setState({ count: i + 1 })));
    if (hiccups.includes(i)) now += 50;
    frame();
    return shown().map((count) => i + 1 - count);
  });
  if (lifted) act(endMotion);
  else while (due.length > 0) frame();
  const [prompt, cheap, costly] = [0, 1, 2].map((part) => lags.map((lag) => lag[part]));
  return { prompt, cheap, costly, rest: shown() };
}

test("where frames keep up, nothing lags", () => {
  const { prompt, cheap, costly } = drag(17);
  expect(Math.max(...prompt, ...cheap, ...costly)).toBe(0);
});

test("a slow frame alone changes nothing; two make the parts fall behind for a while, and a relapse for longer", () => {
  expect(Math.max(...drag(17, { hiccups: [2, 12] }).cheap)).toBe(0);
  const { cheap } = drag(17, { hiccups: [2, 3] });
  expect(Math.max(...cheap)).toBeGreaterThan(0);
  expect(Math.max(...cheap.slice(25))).toBe(0);
  const relapsed = drag(17, { hiccups: [2, 3, 26, 27], frames: 60 });
  expect(Math.max(...relapsed.cheap.slice(55))).toBeGreaterThan(0);
});

test("where frames do not keep up, a move waits one frame at most, and the other parts take turns", () => {
  const { prompt, cheap, costly, rest } = drag(30);
  expect(Math.max(...prompt)).toBe(1);
  expect(Math.max(...cheap, ...costly)).toBeLessThan(5);
  expect(cheap.slice(4).filter((lag, i) => lag <= 1 && costly[i + 4] <= 1)).toEqual([]);
  expect(rest).toEqual([30, 30, 30]);
});

test("a part that is waiting shows nothing newer, even if it renders for another reason", () => {
  const { prompt, cheap } = drag(30);
  expect(Math.max(...cheap)).toBeGreaterThan(Math.max(...prompt));
});

test("a part that is in use does not wait", () => {
  const { prompt, cheap } = drag(30, { urgent: true });
  expect(cheap).toEqual(prompt);
});

test.each([false, true])("a part whose turn is slow waits for the end (pointer lifted: %s)", (lifted) => {
  const { cheap, costly, rest } = drag(30, { costlyMilliseconds: 20, lifted });
  expect(Math.max(...cheap)).toBeLessThan(5);
  expect(costly.at(-1)).toBeGreaterThan(15);
  expect(rest).toEqual([30, 30, 30]);
});
