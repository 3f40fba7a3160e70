import { focusedElement } from '../dom/move-intact.js';

/**
 * SortableJS clears the document's selection when a press begins and again when it becomes a drag, which takes
 * the caret out of a focused field. Returns the function that puts it back.
 */
export function keepCaret(): () => void {
  const focused = focusedElement();
  if (focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement) {
    const { selectionStart, selectionEnd, selectionDirection } = focused;
    return () => {
      if (focusedElement() !== focused) return;
      focused.focus({ preventScroll: true });
      // Fields such as `email` have no selection to set.
      if (selectionStart === null) return;
      focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    };
  }

  const selection = focused?.isContentEditable ? getSelection() : null;
  const range = selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined;
  return () => void (range && !selection!.rangeCount && selection!.addRange(range));
}
