/** The default `touchDelay`, in ms. It is apart from the other defaults, since a press needs it before they have loaded. */
export const TOUCH_DELAY = 250;
