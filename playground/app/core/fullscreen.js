import FullscreenCode from "discourse/components/modal/fullscreen-code";
import { switches } from "../switches.js";
import { roundTrip } from "./network.js";
import { lookup } from "./owner.js";

/** A modal whose code is loaded on demand comes some frames after the click. */
export async function showFullscreen(model) {
  if (!switches.oldCore) {
    await roundTrip();
  }
  lookup("modal").show(FullscreenCode, { model });
}
