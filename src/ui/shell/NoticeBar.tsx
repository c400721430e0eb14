import { type ReactElement, useEffect } from "react";
import { dismissNotice, useNotice } from "../../state/notice-store.ts";
import { Button } from "../kit/controls/Button.tsx";
import { IconButton } from "../kit/controls/IconButton.tsx";
import "./notice-bar.css";

const LINGER_MILLISECONDS = 9000;

export function NoticeBar(): ReactElement {
  const { notice } = useNotice();
  useEffect(() => {
    if (!notice || notice.problem || notice.stays) return;
    const timer = setTimeout(dismissNotice, LINGER_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {notice && (
        <div className="row notice" data-problem={notice.problem} role={notice.problem ? "alert" : undefined}>
          <p>{notice.text}</p>
          {notice.progress !== undefined && (
            <progress aria-label={notice.text} value={notice.progress ?? undefined} />
          )}
          {notice.action && (
            <Button
              onClick={() => {
                dismissNotice();
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          {notice.progress === undefined && (
            <IconButton icon="close" label="Dismiss" onClick={dismissNotice} />
          )}
        </div>
      )}
    </section>
  );
}
