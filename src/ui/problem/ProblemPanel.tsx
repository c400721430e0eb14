export const ProblemPanel = (): null => null;
