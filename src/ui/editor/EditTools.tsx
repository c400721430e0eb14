export const EditTools = (): null => null;
