import type { ReactElement } from "react";
import { REPORT_FORMATS, type ReportFormat, writeReport } from "../../../report/formats.ts";
import type { CompiledScene } from "../../../scene/compile.ts";
import { reporting } from "../../../state/notice-store.ts";
import type { Run } from "../../../state/run.ts";
import { Button } from "../controls/Button.tsx";
import { download, fileStem } from "../controls/download.ts";
import { useWorked } from "./use-worked.ts";

/** A button for each format in which a run's worked solution can be saved. */
export function SaveSolution({ compiled, run }: { compiled: CompiledScene; run: Run }): ReactElement[] {
  const worked = useWorked(compiled, run);
  const save = (format: ReportFormat): void =>
    download(
      `${fileStem(compiled.scene.title)}-solution.${REPORT_FORMATS[format].extension}`,
      writeReport(worked, format),
    );
  return (Object.keys(REPORT_FORMATS) as ReportFormat[]).map((format) => (
    <Button
      key={format}
      disabled={!run.end}
      onClick={() => reporting("The file could not be made.", () => save(format))}
    >
      {REPORT_FORMATS[format].title}
    </Button>
  ));
}
