import { element } from "./elements";

const NARROWEST = 320;
const KEY_STEP = 20;

/** Lets the pointer or the arrow keys set the pane's width. The grid keeps at least as much as the pane's least. */
export function enableDivider(): void {
  const divider = element("divider");
  const pane = element("pane");
  const widest = (): number => Math.max(NARROWEST, innerWidth - NARROWEST);
  const resize = (width: number): void =>
    pane.style.setProperty("--pane-width", `${Math.round(Math.min(Math.max(width, NARROWEST), widest()))}px`);

  new ResizeObserver(() => {
    divider.ariaValueNow = String(pane.offsetWidth);
    divider.ariaValueMax = String(widest());
  }).observe(pane);

  divider.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  });
  divider.addEventListener("pointermove", (event) => {
    if (divider.hasPointerCapture(event.pointerId))
      resize(pane.getBoundingClientRect().right - event.clientX - divider.offsetWidth / 2);
  });
  divider.addEventListener("keydown", (event) => {
    const now = pane.offsetWidth;
    const width = { ArrowLeft: now + KEY_STEP, ArrowRight: now - KEY_STEP, Home: NARROWEST, End: widest() }[event.key];
    if (width === undefined) return;
    event.preventDefault();
    resize(width);
  });
}
