export default (_: { panel: string }): null => null;
