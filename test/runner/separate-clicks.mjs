/**
 * WebKit's driver counts presses of one spot as a double or triple click, whatever comes between them, and
 * nothing resets the count. So a pointer that comes back to the pixel last pressed is put one to the side,
 * and stays that far off until it lets go. Returns a function that does this to each action in turn.
 */
export function separateClicks() {
  let position;
  let lastPress;
  let isDown = false;
  let offset = 0;

  return (action) => {
    if (action.type === 'pointerDown') [isDown, lastPress] = [true, position];
    if (action.type === 'pointerUp') isDown = false;
    if (action.type !== 'pointerMove') return action;

    const { x, y } = action;
    if (!isDown) offset = x === lastPress?.x && y === lastPress.y ? 1 : 0;
    position = { x: Math.abs(x - offset), y };
    return { ...action, ...position };
  };
}
