import { closeDialog } from "../../state/dialog-store.ts";
import { notifyProblem } from "../../state/notice-store.ts";
import { currentScene } from "../../state/scene-store.ts";
import { download, fileStem } from "../kit/controls/download.ts";
import { droppedFiles } from "../kit/controls/dropped-files.ts";

export async function saveSceneFile(): Promise<void> {
  const { writeSceneFile } = await import("../../scene/file.ts");
  const scene = currentScene();
  download(`${fileStem(scene.title)}.json`, writeSceneFile(scene), "application/json");
}

export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  try {
    await (await import("./open-files.ts")).openOrMark(files, () => openFiles(files));
  } catch (error) {
    closeDialog();
    notifyProblem(`${files[0].name} cannot be opened.`, error);
  }
}

export function startFileDrop(): void {
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void droppedFiles(event.dataTransfer).then(openFiles);
  });
}
