/** The view on screen, or a whole lesson, as a sheet. */
import { group } from "d3-array";
import type { ReactElement, ReactNode } from "react";
import { goalOf } from "../../draw/goal.ts";
import type { CompiledScene } from "../../scene/compile.ts";
import { currentLink } from "../../state/address.ts";
import { useRuns } from "../../state/runs-store.ts";
import { sameScene } from "../../state/scene-store.ts";
import { QrCode } from "../features/share/QrCode.tsx";
import { PrintedProblem } from "../kit/print/PrintedProblem.tsx";
import { partsPrintedAs } from "../kit/print/parts.ts";
import { mountSheetUnlessPrepared } from "../kit/print/sheet.tsx";
import { copyPage, keyOf, type PageCopy } from "./page-copy.ts";
import "./handout.css";

const MOST_CONSTRAINTS = 40;
/** A longer link makes a code too fine to scan at this size. */
const LONGEST_LINK = 900;

function Part({ className, nodes }: { className: string; nodes: Element[] }): ReactElement | null {
  return nodes.length > 0 ? (
    <div className={className} ref={(node) => node?.replaceChildren(...nodes)} />
  ) : null;
}

function linkIfShort(make: () => string): string | null {
  try {
    const link = make();
    return link.startsWith("http") && link.length <= LONGEST_LINK ? link : null;
  } catch {
    // The problem is too large for any link.
    return null;
  }
}

type HeadingProps = { title?: string; link(): string; children?: ReactNode };

function Heading({ title, link, children }: HeadingProps): ReactElement {
  const address = linkIfShort(link);
  return (
    <header>
      <div>
        <h1>{title || "Zigzag Lab"}</h1>
        {children}
      </div>
      {address && (
        <a href={address}>
          <QrCode link={address} />
          Open in Zigzag Lab
        </a>
      )}
    </header>
  );
}

/** `children` come after the text. */
function CopiedPage({ page, children }: { page: PageCopy; children?: ReactNode }): ReactElement {
  // A view that has a form of its own for paper may fill many pages.
  const paginated = page.view.some((part) => part.querySelector("[data-printed]"));
  return (
    <>
      <div className="stack printed-main" data-narrow={page.narrow}>
        <Part className="printed-text" nodes={page.text} />
        {children}
        <Part className="row wrapping printed-figures" nodes={page.figures} />
        <Part className="printed-question" nodes={page.question} />
      </div>
      <Part className="printed-remarks" nodes={page.remarks} />
      <Part className={paginated ? "printed-view" : "printed-view brief"} nodes={page.view} />
    </>
  );
}

export const mountHandout = (): void =>
  mountSheetUnlessPrepared(() => {
    const { compiled } = useRuns.getState();
    const lessonTitle = partsPrintedAs("title").at(0)?.textContent;
    return (
      <article className="handout">
        <Heading title={lessonTitle ?? compiled.scene.title} link={() => currentLink(false)}>
          <PrintedProblem compiled={compiled} most={MOST_CONSTRAINTS} />
        </Heading>
        <CopiedPage page={copyPage(false)} />
      </article>
    );
  });

export interface CopiedSlide {
  compiled: CompiledScene;
  page: PageCopy;
  answer: Element[];
}

interface LessonHandoutProps {
  title: string;
  link(): string;
  slides: readonly CopiedSlide[];
}

/** A problem is stated where it differs from the last slide's. Any answers come last, on a page of their own. */
export function LessonHandout({ title, link, slides }: LessonHandoutProps): ReactElement {
  const numbered = [...slides.entries()];
  // The key's words differ where f is maximised.
  const keys = [...group(slides, ({ compiled }) => goalOf(compiled))].map(([goal, own]) =>
    keyOf(
      own.map(({ page }) => page),
      goal,
    ),
  );
  const answered = numbered.filter(([, { answer }]) => answer.length > 0);
  return (
    <article className="handout">
      <Heading title={title} link={link}>
        <Part className="printed-key" nodes={keys} />
      </Heading>
      {numbered.map(([i, { compiled, page }]) => (
        <section key={i} className="printed-slide">
          <h2>Slide {i + 1}</h2>
          <CopiedPage page={page}>
            {!(i > 0 && sameScene(compiled.scene, slides[i - 1].compiled.scene)) && (
              <PrintedProblem compiled={compiled} most={MOST_CONSTRAINTS} />
            )}
          </CopiedPage>
        </section>
      ))}
      {answered.length > 0 && (
        <section className="printed-answers">
          <h2>Answers</h2>
          {answered.map(([i, { answer }]) => (
            <div key={i}>
              <h3>Slide {i + 1}</h3>
              <Part className="printed-answer" nodes={answer} />
            </div>
          ))}
        </section>
      )}
    </article>
  );
}
