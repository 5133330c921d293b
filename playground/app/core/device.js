import { switches } from "../switches.js";

const touch = matchMedia("(any-pointer: coarse)");
const narrow = matchMedia("(width < 40rem)");

// 3.5 goes by the device. Today any narrow window is "mobile".
const mobile = switches.oldCore ? matchMedia("(hover: none)") : narrow;

export const capabilities = {
  touch: touch.matches,
  viewport: {
    get sm() {
      return !narrow.matches;
    },
  },
};

export function isMobileView() {
  return mobile.matches;
}

/** Gives `html` the classes that core's stylesheets and themes go by. */
export function classifyDevice() {
  const { classList } = document.documentElement;
  const classifyView = () => classList.toggle("mobile-view", mobile.matches);

  classList.add(touch.matches ? "discourse-touch" : "discourse-no-touch");
  classifyView();
  mobile.addEventListener("change", classifyView);
}
