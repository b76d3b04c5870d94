/** Shared by the preview and the printed sheet. */
class SheetOptions {
  withDetails = $state.raw(false);
}

export const sheetOptions = new SheetOptions();
