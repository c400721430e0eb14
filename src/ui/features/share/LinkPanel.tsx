import { type ReactElement, type ReactNode, useState } from "react";
import { currentLink } from "../../../state/address.ts";
import { isWriting, useMode } from "../../../state/mode-store.ts";
import { messageOf } from "../../../state/notice-store.ts";
import { LinkField } from "../../kit/controls/LinkField.tsx";
import { QrCode } from "./QrCode.tsx";

const isLocal = (): boolean => ["", "localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

function links(): { link: string; embed: string } | { fault: string } {
  try {
    return { link: currentLink(), embed: currentLink(true) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** `children` save the problem as a file, which also serves where it is too large for a link. */
export function LinkPanel({ children }: { children?: ReactNode }): ReactElement {
  const [made] = useState(links);
  const writing = useMode(isWriting);
  if ("fault" in made)
    return (
      <>
        <p role="alert">There is no link to this problem. Save it as a file instead. {made.fault}</p>
        {children}
      </>
    );
  const { link, embed } = made;
  const frame = `<iframe src="${embed.replaceAll("&", "&amp;")}" title="Zigzag Lab" width="100%" height="600" style="border: 0" allow="fullscreen"></iframe>`;
  return (
    <div className="columns">
      <section>
        {writing && (
          <p>
            This link is to the plot alone. For your lesson, choose <b>Make a link</b> in the editor.
          </p>
        )}
        <LinkField label="Link" text={link} />
        <LinkField label="Embed code" text={frame} />
        <p className="hint">
          The link holds the problem, the methods, the place on the timeline and the zoom. Nothing is
          uploaded. An embed shows only the plot and the playback controls.
        </p>
        {isLocal() && (
          <p className="hint">
            This copy runs on your own computer, so its links open only here. For a class, put the app on a
            web host.
          </p>
        )}
        {children}
      </section>
      <QrCode link={link} />
    </div>
  );
}
