import type { ReactElement } from "react";
import { currentScene } from "../../../state/scene-store.ts";
import { ActionButton, type ActionButtonProps } from "../../kit/controls/ActionButton.tsx";
import { download, fileStem } from "../../kit/controls/download.ts";

interface SaveButtonProps extends Omit<ActionButtonProps, "act" | "failure"> {
  extension: string;
  make(signal: AbortSignal, report: (share: number) => void): Promise<Blob> | Blob | string;
}

export function SaveButton({ extension, make, ...props }: SaveButtonProps): ReactElement {
  const act: ActionButtonProps["act"] = async (signal, report) =>
    download(`${fileStem(currentScene().title)}.${extension}`, await make(signal, report));
  return <ActionButton act={act} failure={`The ${props.label} file could not be made.`} {...props} />;
}
