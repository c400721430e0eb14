export function openLessonJson(_: unknown): void {}
