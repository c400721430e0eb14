import type { ReactElement } from "react";
import { useView } from "../../state/view-store.ts";
import { AuthorPanel } from "../features/author/AuthorPanel.tsx";
import { useDraft } from "../features/author/draft-store.ts";
import { useChosenSlide } from "../features/author/items.ts";
import { SlideCaption } from "../features/learn/SlideCaption.tsx";

/** The lesson editor, and the chosen slide as its readers will see it. */
export default function Writing(): ReactElement {
  const chosen = useChosenSlide();
  const version = useDraft((state) => state.draft.version);
  const presenting = useView((state) => state.presenting);
  return (
    <>
      {!presenting && <AuthorPanel />}
      {chosen && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long caption scrolls, which the keyboard must be able to do.
        <aside className="banner" aria-label="Caption" data-draft tabIndex={0}>
          <SlideCaption beat={chosen.beat} version={version} onSlide />
        </aside>
      )}
    </>
  );
}
