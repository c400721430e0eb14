import { Fragment, type ReactElement } from "react";
import { notifyProblem } from "../../state/notice-store.ts";
import { TextButton } from "../kit/controls/Button.tsx";
import { Dialog } from "../kit/controls/Dialog.tsx";
import { download } from "../kit/controls/download.ts";
import { Checkbox } from "../kit/controls/fields.tsx";
import { Glossary } from "../kit/text/Notation.tsx";
import { SHORTCUTS, useCharacterKeys } from "./shortcuts.ts";

/** What is done, and then the keys that do it. */
const KEYS = [
  ...SHORTCUTS.map(({ does, keys }) => [does, ...Object.keys(keys)]),
  ["Go to a corner, a constraint or the starting point", "Tab"],
  ["Move it; hold Shift to move it further", "Arrows"],
  ["Remove a corner or a constraint", "Delete"],
  ["Add a corner to a constraint, or place a point while drawing", "Enter"],
];

const NOTICES = "third-party-notices.txt";

/** The single file has them inside it. */
async function saveNotices(): Promise<void> {
  try {
    const text = document.getElementById(NOTICES)?.textContent ?? (await (await fetch(NOTICES)).text());
    download(NOTICES, text, "text/plain");
  } catch (error) {
    notifyProblem("The licences could not be fetched.", error);
  }
}

export default function HelpDialog(): ReactElement {
  const { on } = useCharacterKeys();
  return (
    <Dialog title="Keys and symbols" wide>
      <div className="columns">
        <section>
          <h3>Keys</h3>
          <dl className="definitions">
            {KEYS.map(([does, ...keys]) => (
              <Fragment key={does}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{does}</dd>
              </Fragment>
            ))}
          </dl>
          <Checkbox checked={on} onChange={() => useCharacterKeys.setState({ on: !on })}>
            Use single-character keys
          </Checkbox>
        </section>
        <section>
          <Glossary />
          {import.meta.env.PROD && (
            <TextButton onClick={saveNotices}>Licences of the libraries and the font</TextButton>
          )}
        </section>
      </div>
    </Dialog>
  );
}
